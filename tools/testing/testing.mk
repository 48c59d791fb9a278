# SPDX-License-Identifier: GPL-2.0-only
# The targets of Documentation/testing.md.

.PHONY: test test-all test-slow test-board test-recipes demo bench lint coverage fuzz

test:
	@tools/testing/rig/test '$(KERNEL)' '$(value TEST)'

test-all:
	@tools/testing/rig/test usual '$(value TEST)'

test-slow:
	@tools/testing/rig/test slow

test-board:
	@tools/testing/rig/test system/board-slow '^$(WAY)'

test-recipes:
	@tools/testing/boot/recipes/run

demo:
	@tools/demo/run

bench:
	@tools/testing/bench/run $(KERNEL)
	@tools/testing/bench/player
	@tools/testing/bench/build-cost

lint:
	@tools/testing/lint/run

coverage:
	@tools/testing/rig/coverage

fuzz:
	@FUZZ_SECONDS='$(or $(SECONDS),60)' tools/testing/rig/test 'host/driver host/ccbctl' fuzz
