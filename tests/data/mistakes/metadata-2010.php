<?php
declare(dialect='metadata-2010');

interface Mapping extends ReflectionAnnotation {}
abstract class Base implements Mapping { function __construct(array $parts) {} }
class Table extends Base {}
class Foreign extends \Vendor\Base {}
class Plain {}

<Table(array(<Foreign(1)>))> class Sound {}
<Plain> <Tabel> class Unfit {} // ! not-an-attribute unknown-class
<Base(array())> class Vague {} // ! not-instantiable
<Table(array(<Table>, <Table('x')>))> class Nested {} // ! missing-argument wrong-type
