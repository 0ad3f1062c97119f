--TEST--
SplFileInfo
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

foreach (['a/b.tar.gz', 'a/b//', '/a', '/', '', '.hidden', 'a//b', 'dir.d/plain'] as $path) {
    $info = new SplFileInfo($path);
    show(fn() => ["$info", $info->getPath(), $info->getFilename(), $info->getExtension(), $info->getBasename('.gz'), $info->getPathInfo()?->getPathname()]);
}
file_put_contents('note.txt', 'hello');
touch('note.txt', 1000, 2000);
$note = new SplFileInfo('note.txt');
show(fn() => [$note->getSize(), $note->getMTime(), $note->getType(), $note->isFile(), $note->isDir(), $note->isLink(), $note->isReadable()]);
show(fn() => [$note->getRealPath() === realpath('note.txt'), $note->openFile()->fgets(), $note->getInode() === fileinode('note.txt')]);
$missing = new SplFileInfo('missing');
foreach (['getSize', 'getType', 'getRealPath', 'isFile', 'openFile', 'getLinkTarget'] as $method) {
    show(fn() => $missing->$method());
}
class Mine extends SplFileInfo {}
$note->setInfoClass('Mine');
show(fn() => [get_class($note->getFileInfo()->getPathInfo()), get_class($missing->getFileInfo('Mine'))]);
show(fn() => $note->setFileClass('Mine'));
show(fn() => $note->getFileInfo('stdClass'));
show(fn() => $note->getPathInfo('stdClass'));
show(fn() => (new class extends SplFileInfo { public function __construct() {} })->getFilename());
print_r(clone new Mine('a/b'));
unlink('note.txt');
--EXPECT--
["a/b.tar.gz","a","b.tar.gz","gz","b.tar","a"]
["a/b","a","b","","b","a"]
["/a","","/a","","a","/"]
["/","","/","","","/"]
["","","","","",null]
[".hidden","",".hidden","hidden",".hidden","."]
["a//b","a/","b","","b","a"]
["dir.d/plain","dir.d","plain","","plain","dir.d"]
[5,1000,"file",true,false,false,true]
[true,"hello",true]
RuntimeException: SplFileInfo::getSize(): stat failed for missing
RuntimeException: SplFileInfo::getType(): Lstat failed for missing
false
false
RuntimeException: SplFileInfo::openFile(missing): Failed to open stream: No such file or directory
RuntimeException: Unable to read link missing, error: No such file or directory
["SplFileInfo","Mine"]
TypeError: SplFileInfo::setFileClass(): Argument #1 ($class) must be a class name derived from SplFileObject, Mine given
TypeError: SplFileInfo::getFileInfo(): Argument #1 ($class) must be a class name derived from Mine or null, stdClass given
TypeError: SplFileInfo::getPathInfo(): Argument #1 ($class) must be a class name derived from SplFileInfo or null, stdClass given
Error: Object not initialized
Mine Object
(
    [pathName:SplFileInfo:private] => a/b
    [fileName:SplFileInfo:private] => b
)
