<?php
declare(dialect='metadata-2010');

// Writes the SQL for a table from the annotations on a class. Annotations are objects, and they nest.

class Table implements ReflectionAnnotation
{
    public function __construct(public string $name, public array $indexes = array()) {}
}

class Index implements ReflectionAnnotation
{
    public function __construct(public array $columns, public bool $unique = false) {}
}

class Column implements ReflectionAnnotation
{
    const TEXT = 'TEXT', INTEGER = 'INTEGER';

    public function __construct(public string $type, public $default = null) {}
}

class Key implements ReflectionAnnotation {}

<Table("loans", array(
    <Index(array("member", "isbn"), true)>,
    <Index(array("days"))>
))>
class Loan
{
    <Key> <Column(Column::INTEGER)>
    public $id;

    <Column(Column::TEXT)>
    public $member;

    <Column(Column::TEXT)>
    public $isbn;

    <Column(Column::INTEGER, 21)>
    public $days;

    public $isSelected;
}

function schema(string $className): string
{
    $class = new ReflectionClass($className);
    $table = $class->getAnnotation('Table');
    $columns = [];
    foreach ($class->getProperties() as $property) {
        if ($column = $property->getAnnotation('Column')) {
            $columns[] = "    $property->name $column->type"
                . ($property->hasAnnotation('Key') ? ' PRIMARY KEY' : '')
                . ($column->default === null ? '' : " DEFAULT $column->default");
        }
    }
    $sql = "CREATE TABLE $table->name (\n" . implode(",\n", $columns) . "\n);\n";
    foreach ($table->indexes as $index) {
        $kind = $index->unique ? 'UNIQUE INDEX' : 'INDEX';
        $name = implode('_', [$table->name, ...$index->columns]);
        $sql .= "CREATE $kind $name ON $table->name (" . implode(', ', $index->columns) . ");\n";
    }
    return $sql;
}

echo schema(Loan::class);
