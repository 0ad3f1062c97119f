<?php
#[Route("/a")]
function f() {}
