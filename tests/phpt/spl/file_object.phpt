--TEST--
SplFileObject: lines, records and positions
--FILE--
<?php
function show(callable $action): void
{
    try {
        echo json_encode($action(), JSON_UNESCAPED_SLASHES), "\n";
    } catch (Throwable $e) {
        echo get_class($e), ": ", $e->getMessage(), "\n";
    }
}

function holding(string $text, int $flags = 0): SplFileObject
{
    $file = new SplTempFileObject();
    $file->fwrite($text);
    $file->setFlags($flags);
    $file->setCsvControl(escape: '');
    $file->rewind();
    return $file;
}
file_put_contents('rows.csv', "a,b\r\n\n\"c\nd\",e\n");
for ($flags = 0; $flags < 16; $flags++) {
    $file = new SplFileObject('rows.csv');
    $file->setFlags($flags);
    show(fn() => (object) iterator_to_array($file));
}
foreach ([0, SplFileObject::READ_AHEAD] as $flags) {
    $file->setFlags($flags);
    show(fn() => array_map(fn($line) => [$file->seek($line), $file->key(), $file->current(), $file->valid()], [0, 2, 4, 9]));
}
show(fn() => $file->seek(-1));
show(fn() => $file->fgets());
print_r($file);
$file = holding("12 apples\nx\nlong line\n");
show(fn() => [$file->fscanf('%d %s'), $file->fgetc(), $file->fgetc(), $file->key(), $file->ftell(), $file->setMaxLineLen(4), $file->fgets(), "$file", $file->key()]);
show(fn() => [$file->fseek(3), $file->fread(3), $file->ftruncate(8), $file->fpassthru(), $file->eof(), $file->fstat()['size']]);
$file = holding('');
$file->setCsvControl(';', "'", '');
show(fn() => [$file->fputcsv(['a b', 'c;d']), $file->fputcsv([1, 2], '|'), $file->rewind(), $file->fgetcsv(), $file->fgetcsv('|'), $file->getCsvControl()]);
show(fn() => $file->fgetcsv('ab'));
show(fn() => $file->fputcsv([], ',', ''));
show(fn() => $file->setCsvControl(',', '"', 'ab'));
show(fn() => $file->flock(0));
show(fn() => $file->fread(0));
show(fn() => array_map(fn($file) => [$file->getFilename(), $file->getPath()], [$file, new SplTempFileObject(-1), new SplTempFileObject(9)]));
$shouting = new class('rows.csv') extends SplFileObject {
    public function getCurrentLine(): string { return strtoupper($this->fgets()); }
};
show(fn() => iterator_to_array($shouting));
show(fn() => new SplFileObject('missing'));
show(fn() => new SplFileObject('.'));
show(fn() => $shouting->__construct('rows.csv'));
show(fn() => (new class extends SplFileObject { public function __construct() {} })->fgets());
set_error_handler(function ($level, $message) { echo $message, "\n"; });
$file = new SplFileObject('rows.csv');
show(fn() => $file->fgetcsv());
show(fn() => [$file->setCsvControl(','), $file->fgetcsv()]);
unset($file, $shouting);
unlink('rows.csv');
--EXPECT--
{"0":"a,b\r\n","1":"\n","2":"\"c\n","3":"d\",e\n","4":""}
{"0":"a,b","1":"","2":"\"c","3":"d\",e","4":""}
{"0":"a,b\r\n","1":"\n","2":"\"c\n","3":"d\",e\n","4":""}
{"0":"a,b","1":"","2":"\"c","3":"d\",e","4":""}
{"0":"a,b\r\n","1":"\n","2":"\"c\n","3":"d\",e\n","4":false}
{"0":"a,b","1":"\"c","2":"d\",e","3":false}
{"0":"a,b\r\n","1":"\n","2":"\"c\n","3":"d\",e\n"}
{"0":"a,b","1":"\"c","2":"d\",e"}
{"0":["a","b"],"1":[null],"2":["c\nd","e"],"3":[null]}
{"0":["a","b"],"1":[null],"2":["c\nd","e"],"3":[null]}
{"0":["a","b"],"1":[null],"2":["c\nd","e"],"3":[null]}
{"0":["a","b"],"1":[null],"2":["c\nd","e"],"3":[null]}
{"0":["a","b"],"1":[null],"2":["c\nd","e"],"3":false}
{"0":["a","b"],"2":["c\nd","e"],"3":false}
{"0":["a","b"],"1":[null],"2":["c\nd","e"]}
{"0":["a","b"],"2":["c\nd","e"]}
[[null,0,"a,b\r\n",true],[null,2,"\"c\n",true],[null,4,"",false],[null,4,false,false]]
[[null,0,"a,b\r\n",true],[null,2,"\"c\n",true],[null,4,"",true],[null,4,false,false]]
ValueError: SplFileObject::seek(): Argument #1 ($line) must be greater than or equal to 0
RuntimeException: Cannot read from file rows.csv
SplFileObject Object
(
    [pathName:SplFileInfo:private] => rows.csv
    [fileName:SplFileInfo:private] => rows.csv
    [openMode:SplFileObject:private] => r
    [delimiter:SplFileObject:private] => ,
    [enclosure:SplFileObject:private] => "
)
[[12,"apples"],"x","\n",1,12,null,"long","long",2]
le[0,"app",true,2,true,8]
[12,4,null,["a b","c;d"],["1","2"],[";","'",""]]
ValueError: SplFileObject::fgetcsv(): Argument #1 ($separator) must be a single character
ValueError: SplFileObject::fputcsv(): Argument #3 ($enclosure) must be a single character
ValueError: SplFileObject::setCsvControl(): Argument #3 ($escape) must be empty or a single character
ValueError: SplFileObject::flock(): Argument #1 ($operation) must be one of LOCK_SH, LOCK_EX, or LOCK_UN
ValueError: SplFileObject::fread(): Argument #1 ($length) must be greater than 0
[["php://temp",""],["php://memory",""],["php://temp/maxmemory:9",""]]
{"2":"A,B\r\n","5":"\n","8":"\"C\n","11":"D\",E\n","14":""}
RuntimeException: SplFileObject::__construct(missing): Failed to open stream: No such file or directory
LogicException: Cannot use SplFileObject with directories
Error: Cannot call constructor twice
Error: The parent constructor was not called: the object is in an invalid state
SplFileObject::fgetcsv(): the $escape parameter must be provided, as its default value will change, either explicitly or via SplFileObject::setCsvControl()
["a","b"]
SplFileObject::setCsvControl(): the $escape parameter must be provided as its default value will change
SplFileObject::fgetcsv(): the $escape parameter must be provided, as its default value will change, either explicitly or via SplFileObject::setCsvControl()
[null,[null]]
