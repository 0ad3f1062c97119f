<?php

namespace minphp;

/** Thrown under --contracts when a requires or an ensures expression is false. */
class ContractViolation extends \LogicException {}
