<?php

/** A mistake in the use of the date classes. */
class DateError extends Error {}

/** A date object is used before its constructor has run. */
class DateObjectError extends DateError {}

/** A number is outside what a date can hold. */
class DateRangeError extends DateError {}

/** Something given to a date class cannot be used. */
class DateException extends Exception {}

/** No time zone has that name. */
class DateInvalidTimeZoneException extends DateException {}

/** An interval such as "3 weekdays" cannot be subtracted. */
class DateInvalidOperationException extends DateException {}

/** A text does not describe a time. */
class DateMalformedStringException extends DateException {}

/** A text does not describe an interval. */
class DateMalformedIntervalStringException extends DateException {}

/** A text or a count does not describe a period. */
class DateMalformedPeriodStringException extends DateException {}
