<?php

namespace Filter;

/** The base of the filters' exceptions. */
class FilterException extends \Exception {}

/** What a filter throws under FILTER_THROW_ON_FAILURE. */
class FilterFailedException extends FilterException {}
