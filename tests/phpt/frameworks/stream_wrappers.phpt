--TEST--
A class serves a URL scheme: reading, writing, stat, include and unlink
--FILE--
<?php
class Shelf {
    public static array $files = [];
    public $context;
    private string $url;
    private int $at = 0;
    function stream_open($url, $mode, $options, &$opened) {
        if ($mode[0] === 'w') self::$files[$url] = stream_context_get_options($this->context)['shelf']['start'] ?? '';
        return isset(self::$files[$this->url = $url]);
    }
    function stream_read($size) { $text = substr(self::$files[$this->url], $this->at, $size); $this->at += strlen($text); return $text; }
    function stream_write($text) { self::$files[$this->url] .= $text; return strlen($text); }
    function stream_eof() { return $this->at >= strlen(self::$files[$this->url]); }
    function stream_seek($offset, $whence) { $this->at = $offset; return true; }
    function stream_tell() { return $this->at; }
    function stream_stat() { return []; }
    function stream_set_option() { return false; }
    function stream_close() { echo "[closed]"; }
    function url_stat($url, $flags) { return isset(self::$files[$url]) ? ['mode' => 0100444, 'size' => strlen(self::$files[$url])] : false; }
    function unlink($url) { unset(self::$files[$url]); return true; }
}
echo json_encode([stream_wrapper_register('shelf', 'Shelf'), @stream_wrapper_register('shelf', 'Shelf'), in_array('shelf', stream_get_wrappers())]), "\n";
echo file_put_contents('shelf://a', "\nreturn __FILE__;", 0, stream_context_create(['shelf' => ['start' => '<?php']])), "\n";
echo include 'shelf://a', "\n";
$stream = fopen('shelf://a', 'r');
echo json_encode([stream_set_chunk_size($stream, 99), fread($stream, 2), fgets($stream), feof($stream), fgets($stream), feof($stream), rewind($stream), fgetc($stream)]), "\n";
unset($stream);
echo json_encode([is_file('shelf://a'), is_readable('shelf://a'), filesize('shelf://a'), unlink('shelf://a'), clearstatcache(), file_exists('shelf://a')]), "\n";
@fopen('shelf://a', 'r');
echo error_get_last()['message'], "\n";
var_dump(stream_wrapper_unregister('shelf'), fwrite(fopen('php://temp,', 'w+'), 'any ending'));
--EXPECT--
[true,false,true]
[closed]17
[closed]shelf://a
[8192,"<?","php\n",false,"return __FILE__;",true,true,"<"]
[closed][true,true,22,true,null,false]
fopen(shelf://a): Failed to open stream: "Shelf::stream_open" call failed
bool(true)
int(10)
