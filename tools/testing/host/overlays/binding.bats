# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# The YAML binding, under dt-schema.

. "$BATS_TEST_DIRNAME/../setup/lib.sh"
# shellcheck source=tools/testing/rig/schema/schema.sh
. "$RIG/schema/schema.sh"

# faults_of: reads "CHIP|PROPERTIES" lines, and validates one node /lcdN for each.
faults_of() {
	local chip properties n=0
	{
		cat "$RIG/schema/bare.dts"
		while IFS='|' read -r chip properties; do
			[[ $chip == *-* ]] || chip=lc758$chip
			echo "/ { lcd$((++n)) { compatible = \"onnn,$chip\"; ce-gpios = <&gpio 1 0>;"
			echo "cl-gpios = <&gpio 2 0>; di-gpios = <&gpio 3 0>; $properties }; };"
		done
	} | dtc -q -o cases.dtb -
	schema_faults cases.dtb
}

CELLS='#address-cells = <1>; #size-cells = <0>;'

digit() {
	echo "digits { $CELLS digit@0 { reg = <0>; segments = <$1>; ${2-} }; };"
}

field() {
	echo "fields { preset { $CELLS $1 digit@0 { reg = <0>; segments = <0 8 9 0 0 0 0>; }; }; };"
}

# dots COUNT [PROPERTIES]
dots() {
	echo "digits { onnn,dots = <$(seq -s' ' "$1")>; ${2-} };"
}

led() {
	printf 'leds { %s led@%x { reg = <%d>; %s }; };' "$CELLS" "$1" "$1" "${2-}"
}

@test "the_binding_meets_the_meta_schema" {
	local dir
	dir=$(schema_folder)/bindings
	same "$(dt doc-validate -u "$dir" "$dir"/auxdisplay/*.yaml 2>&1)" ''
}

@test "the_binding_meets_the_kernels_yaml_style" {
	need yamllint
	yamllint --strict -c "$("$RIG/kernel" source debug)/Documentation/devicetree/bindings/.yamllint" \
		"${BINDINGS[@]}"
}

@test "the_bindings_examples_validate" {
	local source file panels=0
	source=$("$RIG/kernel" source debug)
	for file in "${BINDINGS[@]}"; do
		grep -q '^examples:' "$file" || continue
		dt extract-example "$file" |
			cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$source/scripts/dtc/include-prefixes" |
			dtc -q -o example.dtb -
		panels=$((panels + $(dtc -q -O dts example.dtb | grep -c 'onnn,lc758')))
		same "$(schema_faults example.dtb)" ''
	done
	same $panels 5
}

@test "every_shipped_overlay_validates" {
	local overlay
	for overlay in "$DTS"/{rpi,bbb}/*.dtbo; do
		"$RIG/schema/validate-overlay" "$overlay"
	done
}

@test "the_validator_fails_a_bad_add_on_and_an_overlay_without_a_panel" {
	echo '/dts-v1/; /plugin/; &{/lcd} { onnn,duty = <4>; };' >bad.dts
	refuses onnn,duty "$RIG/schema/validate-overlay" "$DTS/rpi/lc758xx.dtbo" bad.dts
	echo '/dts-v1/; /plugin/; &{/} { other { }; };' >other.dts
	refuses 'no LC758xx node' "$RIG/schema/validate-overlay" other.dts
}

@test "the_binding_accepts_each_chip_at_its_limits" {
	same "$(faults_of <<END
06|onnn,contrast = <6>; onnn,ports = <1 2 9>; #clock-cells = <0>; clocks = <&clock>; $(led 304)
06|onnn,duty = <3>; onnn,three-wire; onnn,frame-divider = <288>; $(digit '1 2 3 4 5 0 231')
08|onnn,duty = <10>; gpio-controller; #gpio-cells = <2>; onnn,backlight-port = <4>; $(led 600)
10|onnn,dot-width = <6>; display-width-chars = <13>; reset-gpios = <&gpio 4 1>;
10|onnn,duty = <10>; display-width-chars = <16>; onnn,frame-divider = <1920>; $(led 78)
12|display-width-chars = <13>; onnn,ports = <1 3>; #pwm-cells = <3>; onnn,scan-lines = <2 6>;
12|onnn,duty = <9>; onnn,frame-divider = <864>; onnn,sleep-scan-lines = <7>; $(led 64)
18|onnn,bus-frequency-hz = <3125000>; onnn,oscillator-hz = <600000>; autorepeat; wakeup-source;
18|linux,keymap = <256>; retain-state-shutdown; $(led 80 'default-state = "on"; color = <1>;')
53|onnn,half-bias; onnn,ports = <1 2>; onnn,boot-text = "Hi"; $(digit "$(seq -s' ' 113 126)")
54|onnn,ports = <1 2 3 4>; onnn,key-diodes; $(digit '1 2 3 4 5 6 7' 'onnn,colon = <164>;')
24|onnn,low-current; onnn,ports = <$(seq -s' ' 12)>; onnn,backlight-port = <12>; $(digit "$(seq -s' ' 16)")
47|onnn,duty = <3>; onnn,frame-divider = <192>; onnn,contrast = <6>; vlcd-supply = <&clock>;
83|reset-gpios = <&gpio 4 1>; onnn,charlcd; $(digit '1 2 3 4 5 6 7') $(field 'onnn,align = "mark"; onnn,capitals;')
53|onnn,transfers = "D1-200"; leds { $CELLS led@1 { reg = <1 2 200>; }; };
12|onnn,ports = <1>; onnn,backlight-port = <1>; brightness-levels = <0 64>; default-brightness-level = <1>;
08|onnn,duty = <10>; onnn,charlcd; $(dots 595 'onnn,dot-width = <6>; onnn,align = "right";')
23|fields { small { onnn,dots = <0 $(seq -s' ' 34)>; }; };
54|$(digit '1 2 3 4 5 6 7' "onnn,joined = <$(printf '1 %d ' $(seq 149 164))>;")
ccb-segments|onnn,address = <0x42>; onnn,transfers = "D1-8", "0*8"; onnn,duty = <2>; onnn,vlcd-fall-ms = <0>;
END
	)" ''
}

@test "the_binding_rejects_what_a_chip_lacks" {
	local cases faults name rest n=0
	cases=$(cat <<END
onnn,duty|18|onnn,duty = <4>;
onnn,duty|12|onnn,duty = <10>;
onnn,duty|53|onnn,duty = <4>;
onnn,contrast|06|onnn,contrast = <7>;
onnn,contrast|54|onnn,contrast = <1>;
onnn,bus-frequency-hz|18|onnn,bus-frequency-hz = <3125001>;
onnn,oscillator-hz|08|onnn,oscillator-hz = <300000>;
onnn,oscillator-hz|18|onnn,oscillator-hz = <300000>; clocks = <&clock>;
onnn,frame-divider|18|onnn,frame-divider = <768>;
onnn,frame-divider|12|onnn,duty = <9>; onnn,frame-divider = <3072>;
display-width-chars|12|display-width-chars = <14>;
display-width-chars|12|onnn,duty = <9>; display-width-chars = <14>;
display-width-chars|10|onnn,dot-width = <6>; display-width-chars = <14>;
display-width-chars|08|display-width-chars = <8>;
do-gpios|10|do-gpios = <&gpio 4 0>;
do-gpios|12|onnn,three-wire; do-gpios = <&gpio 4 0>;
reset-gpios|18|reset-gpios = <&gpio 4 1>;
enable-gpios|06|enable-gpios = <&gpio 4 0>;
onnn,three-wire|18|onnn,three-wire;
pwm-cells|18|#pwm-cells = <3>;
onnn,ports|12|#pwm-cells = <3>;
onnn,ports|12|onnn,ports = <4>;
onnn,ports|53|onnn,ports = <1 3>;
onnn,scan-lines|18|onnn,scan-lines = <1 7>;
onnn,backlight-port|18|onnn,backlight-port = <1>; backlight-gpios = <&gpio 4 0>;
onnn,boot-text|53|onnn,boot-text = "Hi";
onnn,misspelt|18|onnn,misspelt;
digits|18|$(digit '1 2 3 4 5 6 7')
segments|54|$(digit '1 2 3 4 5 6 7 8')
segments|53|$(digit '1 2 3 4 5 6 127')
onnn,dot|08|$(digit '1 2 3 4 5 6 7' 'onnn,dot = <481>;')
reg|06|onnn,duty = <3>; $(led 232)
reg|18|$(led 81)
reg|18|$(led 0)
reg|53|leds { $CELLS led@1 { reg = <1 127>; }; };
onnn,align|53|$(field 'onnn,align = "centre";')
fields|18|$(field '')
onnn,charlcd|53|onnn,charlcd;
onnn,low-current|23|onnn,low-current;
onnn,ports|74|onnn,ports = <9>;
onnn,duty|23|onnn,duty = <4>;
do-gpios|24|do-gpios = <&gpio 4 0>;
onnn,transfers|18|onnn,transfers = "D1-8";
onnn,transfers|ccb-segments|onnn,address = <0x42>;
onnn,address|54|onnn,address = <0x42>;
onnn,dots|23|$(dots 36)
onnn,dots|23|$(dots 28)
onnn,dots|53|$(dots 133)
onnn,dot-width|08|$(dots 35 'onnn,dot-width = <7>;')
onnn,dots|08|digits { $CELLS onnn,dot-width = <6>; };
onnn,capitals|08|$(dots 35 'onnn,capitals;')
digit@0|08|$(dots 35 "$CELLS digit@0 { reg = <0>; segments = <41 42 43 44 45 46 47>; };")
onnn,joined|23|$(digit '1 2 3 4 5 6 7' 'onnn,joined = <1 8 9>;')
onnn,joined|23|$(digit '1 2 3 4 5 6 7' 'onnn,joined = <1 0>;')
onnn,joined|23|$(digit '1 2 3 4 5 6 7' "onnn,joined = <$(printf '1 %d ' $(seq 8 24))>;")
onnn,joined|53|$(digit '1 2 3 4 5 6 7' 'onnn,joined = <1 127>;')
default-state|18|$(led 1 'default-state = "dim";')
END
	)
	faults=$(cut -d'|' -f2- <<<"$cases" | faults_of)
	while IFS='|' read -r name rest; do
		grep -q "lcd$((++n)): .*$name" <<<"$faults" || echo "no complaint about $name in: $rest"
	done <<<"$cases" >missed
	same "$(<missed)" ''
}

@test "the_binding_and_the_reference_name_every_property_that_the_driver_reads" {
	local name names
	names=$(grep -rhoP '"\Konnn,(?!lc758|ccb-)[a-z-]+(?=")' "$TOP/drivers" | sort -u)
	[[ $names ]] || fail 'found no property in drivers/'
	for name in $names; do
		grep -q "^ *$name:\$" "${BINDINGS[@]}" || fail "the binding lacks $name"
		grep -qF "\`$name\`" "$TOP/Documentation/devicetree.md" || fail "devicetree.md lacks $name"
	done
}
