--TEST--
Making, listing, matching and removing files and folders
--FILE--
<?php
set_error_handler(fn($level, $message) => print("$message\n"));
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES), "\n"; }
unlink($root = tempnam(sys_get_temp_dir(), 'folders'));
show(mkdir("$root/a/b", recursive: true), chdir($root), getcwd() === realpath($root), mkdir('a'), mkdir('x/y'));
show(touch('a/one.txt', 1000, 2000), filemtime('a/one.txt'), fileatime('a/one.txt'), touch('.hidden'), touch('no/file'));
show(copy('a/one.txt', 'two.md'), rename('two.md', 'a/two.md'), rename('none', 'other'), copy('a', 'b'), copy('none', 'b'));
show(symlink('a/two.md', 'link'), readlink('link'), is_link('link'), is_file('link'), filetype('link'), filetype('a'));
show(chmod('link', 0640), decoct(fileperms('a/two.md')), count(stat('a')), filesize('none'), lstat('none'), file_exists("a\0"));
show(scandir('a'), scandir('a', SCANDIR_SORT_DESCENDING), opendir('none'), realpath('a/none'), realpath('link') === realpath('a/b/../two.md'));
show(glob('*'), glob('.*'), glob('*/*.{txt,m?}', GLOB_BRACE), glob('a/[!o]*', GLOB_MARK), glob('*/', GLOB_ONLYDIR), glob('z*', GLOB_NOCHECK), glob('z*'));
$folder = dir('a/b');
show($folder->path, strlen($folder->read() . $folder->read()), $folder->read(), $folder->rewind(), $folder->read()[0], $folder->close());
show(rmdir('a'), unlink('none'), array_map(unlink(...), ['link', '.hidden', ...glob('a/*.*')]), rmdir('a/b'), rmdir('a'));
show(chdir('..'), rmdir($root));
--EXPECT--
mkdir(): File exists
mkdir(): No such file or directory
[true,true,true,false,false]
touch(): Unable to create file no/file because No such file or directory
[true,1000,2000,true,false]
rename(none,other): No such file or directory
copy(): The first argument to copy() function cannot be a directory
copy(none): Failed to open stream: No such file or directory
[true,true,false,false,false]
[true,"a/two.md",true,true,"link","dir"]
filesize(): stat failed for none
lstat(): Lstat failed for none
[true,"100640",26,false,false,false]
opendir(none): Failed to open directory: No such file or directory
[[".","..","b","one.txt","two.md"],["two.md","one.txt","b","..","."],false,false,true]
[["a","link"],[".","..",".hidden"],["a/one.txt","a/two.md"],["a/b/","a/two.md"],["a/"],["z*"],[]]
["a/b",3,false,null,".",null]
rmdir(a): Directory not empty
unlink(none): No such file or directory
[false,false,[true,true,true,true],true,true]
[true,true]
