<?php
// A hand-written lexer and parser: string offsets, switch, match, enums and small methods.
enum Kind { case Number; case Operator; case Open; case Close; }
final class Calculator
{
    private array $tokens = [];
    private int $at = 0;

    public function __construct(string $text)
    {
        for ($i = 0, $length = strlen($text); $i < $length; $i++) {
            switch ($character = $text[$i]) {
                case ' ': break;
                case '(': $this->tokens[] = [Kind::Open, null]; break;
                case ')': $this->tokens[] = [Kind::Close, null]; break;
                case '+': case '-': case '*': $this->tokens[] = [Kind::Operator, $character]; break;
                default: $this->tokens[] = [Kind::Number, ord($character) - 48];
            }
        }
    }

    public function sum(): int
    {
        $value = $this->term();
        while (isset($this->tokens[$this->at]) && $this->tokens[$this->at][0] === Kind::Operator) {
            [, $operator] = $this->tokens[$this->at++];
            $right = $this->term();
            $value = match ($operator) { '+' => $value + $right, '-' => $value - $right, '*' => $value * $right } % 1009;
        }
        return $value;
    }

    private function term(): int
    {
        [$kind, $value] = $this->tokens[$this->at++];
        if ($kind === Kind::Open) {
            $value = $this->sum();
            $this->at++;
        }
        return $value;
    }
}
echo (new Calculator(str_repeat('(1 + 2 * (9 - 4)) * 7 + ', 12000) . '1'))->sum();
