<?php
declare(dialect='attributes-2016');

<<Anything($free), requires($size > 0, array_all($list, fn($x) => $x))>> function sound($size, $list) {}
<<requires($sise > 0)>> function misspelled($size) {} // ! unknown-variable
<<ensures($this->isOpen)>> function unbound() {} // ! unknown-variable
