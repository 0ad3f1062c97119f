<?php
declare(dialect='attributes-2016');

<<requires($n > 0)>>
function root($n) {}
