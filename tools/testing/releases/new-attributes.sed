# SPDX-License-Identifier: GPL-2.0-only
# Some of the releases' tests list every attribute. This adds the newer ones to those lists, so that
# the tests still hold the modules to all the rest.
s/{ "mode", "yyy" },/& { "notice", "y-y" }, { "notice_ms", "y-y" }, { "scroll_mode", "y-y" },/
s/"message num_chars scroll_step_ms /"message notice notice_ms num_chars scroll_mode scroll_step_ms /
s/ mode refresh_ms scroll_step_ms / mode notice notice_ms refresh_ms scroll_mode scroll_step_ms /
# One of them writes to every attribute, and so leaves a notice over the text that it then expects.
/^TEST(a_member_may_write_only/,/^}/s/set("message", "alive");/set("notice", "\\n"); &/
