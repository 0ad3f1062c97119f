"""The limits of numbers, and the constants of mathematics."""

import math
import sys

from minphp.library.registry import constants
from minphp.runtime.values import INT_MAX, INT_MIN

constants(
    PHP_INT_MAX=INT_MAX,
    PHP_INT_MIN=INT_MIN,
    PHP_INT_SIZE=8,
    PHP_FLOAT_DIG=sys.float_info.dig,
    PHP_FLOAT_EPSILON=sys.float_info.epsilon,
    PHP_FLOAT_MAX=sys.float_info.max,
    PHP_FLOAT_MIN=sys.float_info.min,
    INF=math.inf,
    NAN=math.nan,
    M_E=math.e,
    M_LOG2E=1.4426950408889634,
    M_LOG10E=0.4342944819032518,
    M_LN2=0.6931471805599453,
    M_LN10=2.302585092994046,
    M_PI=math.pi,
    M_PI_2=math.pi / 2,
    M_PI_4=math.pi / 4,
    M_1_PI=1 / math.pi,
    M_2_PI=2 / math.pi,
    M_SQRTPI=1.772453850905516,
    M_2_SQRTPI=1.1283791670955126,
    M_LNPI=1.1447298858494002,
    M_EULER=0.5772156649015329,
    M_SQRT2=math.sqrt(2),
    M_SQRT1_2=math.sqrt(0.5),
    M_SQRT3=math.sqrt(3),
)
