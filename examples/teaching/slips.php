<?php
namespace Web {
    #[\Attribute(\Attribute::TARGET_METHOD)]
    class Route
    {
        public function __construct(string $path, int $rank = 0) {}
    }

    #[Route('/')]
    class Home
    {
        #[Route(pth: '/a'), Route('/b', 'first')]
        public function index() {}

        # [Route('/help')]
        public function help() {}
    }
}

namespace Shop {
    #[Route('/cart')]
    function cart() {}
}
