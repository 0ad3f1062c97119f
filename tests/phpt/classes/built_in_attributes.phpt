--TEST--
Deprecated, NoDiscard and Override do their work
--FILE--
<?php
#[Deprecated('use g()', since: '2.0')] function f() {}
class C { #[Deprecated] const OLD = 1; #[NoDiscard('it is new')] function with() { return 1; } }
f(); C::OLD; (new C)->with(); (void) (new C)->with();
if (true) { class D extends C { #[Override] function with() {} #[Override] function other() {} } }
--EXPECTF--
Deprecated: Function f() is deprecated since 2.0, use g() in %s on line 4

Deprecated: Constant C::OLD is deprecated in %s on line 4

Warning: The return value of method C::with() should either be used or intentionally ignored by casting it as (void), it is new in %s on line 4

Fatal error: D::other() has #[\Override] attribute, but no matching parent method exists in %s on line 5
