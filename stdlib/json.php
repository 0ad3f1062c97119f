<?php

/** An object that says what stands for it in JSON. */
interface JsonSerializable
{
    public function jsonSerialize(): mixed;
}

/** What the JSON functions throw under JSON_THROW_ON_ERROR. */
class JsonException extends Exception {}
