# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154,SC2016
#
# The same traffic in each export format, and files that are no capture.

. "$BATS_TEST_DIRNAME/../ccbctl/lib.sh"

traffic() {
	capture bus.vcd 'write 42 80' 'write 42 41 05 A0' 'read 32 25'
}

# reads_alike FILE [OPTION...]
reads_alike() {
	exits 0 ccbctl decode --chip lc75818 "$@"
	same "$(grep '  4.h  ' <<<"$out")" '    0.000027  42h  set display technique: DT1=0 DT2=0 FC=0 OC=0
    0.000112  42h  DCRAM data write: DA=05h "A"
    0.000279  43h  key read: KD25 (KS5, KI5)  SA=0'
}

# table HEADING PRINTF-ARGUMENTS: $1 is nanoseconds, then CE, CL, DI and DO
table() {
	printf '%b\n' "$1"
	rows bus.vcd | awk "{ printf $2 }"
}

logic2() {
	table 'Time [s],Channel 0,Channel 1,Channel 3,Channel 7' \
		'"%.9f,%d,%d,%d,%d\n", $1 / 1e9, $5, $4, $2, $3'
}

@test "what_sigrok_itself_exports_is_read" {
	local format
	traffic
	reads_alike bus.vcd
	sigrok-cli -I vcd:downsample=100 -i bus.vcd -o bus.sr
	for format in vcd csv csv:label=channel csv:label=off csv:value=';'; do
		sigrok-cli -i bus.sr -O "$format" >bus.out
		reads_alike bus.out
	done
	sigrok-cli -i bus.sr -O csv:header=false >bus.out
	reads_alike bus.out --samplerate 10M
}

session() {
	traffic
	sigrok-cli -I vcd:downsample=100 -i bus.vcd -o bus.sr
}

# repack SED-SCRIPT: bus.sr's members, with other metadata, as other.sr
repack() {
	rm -rf other.sr
	[[ -d members ]] || unzip -q bus.sr -d members
	unzip -p bus.sr metadata | sed "$1" >members/metadata
	zip -qj other.sr members/*
}

@test "sigroks_sessions_are_read_directly" {
	session
	reads_alike bus.sr
	says 'CE = CE, CL = CL, DI = DI, DO = DO'
	reads_alike - <bus.sr
	# Ten unused channels first, so that a sample has two bytes; and so fast that there are parts.
	sed '3i'"$(printf '$var wire 1 %s x $end ' {A..J})" bus.vcd | sed 's/1 ns/10 ps/; s/^#.*/&00/' >wide.vcd
	sigrok-cli -I vcd:downsample=5 -i wide.vcd -o wide.sr
	holds "$(unzip -p wide.sr metadata)" unitsize=2
	holds "$(unzip -l wide.sr)" logic-1-2
	reads_alike wide.sr
}

@test "a_session_with_unnamed_and_unused_channels_or_in_one_part_is_read" {
	session
	repack 's/^probe\(.\)=.*/probe\1=D\1/; /probe4/d; s/$/\r/'
	exits 0 ccbctl decode other.sr
	says 'CE = D1, CL = D2, DI = D3, DO = not found' '41 05 A0'
	mv members/logic-1-1 members/logic-1
	repack /samplerate/d
	reads_alike other.sr --samplerate 10M
}

@test "a_session_may_lack_its_rate_name_unrecorded_channels_or_end_inside_a_sample" {
	session
	repack 's/^probe1=/probe12=unused\n&/'
	reads_alike other.sr
	repack /samplerate/d
	exits 0 ccbctl decode other.sr
	says 'states no sample rate, so times are made up' '41 05 A0'
	{ unzip -p bus.sr logic-1-1 | iconv -f latin1 -t UTF-16LE && printf x; } >members/logic-1-1
	repack s/unitsize=1/unitsize=2/
	reads_alike other.sr
}

@test "a_public_session_that_names_sixteen_channels_and_keeps_eight_is_opened" {
	recorded cbm_1571_read_status.sr
	exits 1 ccbctl decode --ce ATN --di DATA "$file"
	says 'CE = ATN, CL = CLK, DI = DATA' 'Bus: not CCB'
}

@test "a_file_without_line_levels_is_named_with_the_export_to_make" {
	local remedy='in Logic, export the raw digital channels as CSV'
	printf '%s\n' 'Time [s],Packet ID,MOSI,MISO' 0.005319,0,128, |
		refused "protocol analyser's table of decoded bytes, not line levels; $remedy"
	printf '%s\n' name,type,start_time,duration,mosi '"SPI","result",0.1,0.01,0x01' | refused "$remedy"
	printf '\x7f\x01\x13\x01\x0aData save2\0' | refused ".logicdata session of Saleae Logic 1; $remedy"
	printf '\x7f\0\0\0' >radio.logicdata
	exits 4 ccbctl decode radio.logicdata
	says 'is a .logicdata session'
	touch meta.json
	zip -q - meta.json | refused "session of Saleae Logic 2; $remedy"
	refused "export line levels, not a decoder's output" <<<'spi-1: 42'
	printf '\1\0\2\3' | refused 'export the levels of CE, CL and DI as VCD or CSV'
}

@test "a_session_that_cannot_be_read_is_refused_with_the_cause" {
	local edit
	session
	head -c 300 bus.sr | refused 'bad: the zip archive is cut short or damaged'
	zip -q - bus.vcd | refused 'no sigrok session; export VCD or CSV'
	exits 4 ccbctl decode <(cat bus.sr)
	says 'cannot be read from a pipe'
	sigrok-cli -d demo --samples 100 -C A0 -o analogue.sr
	refused 'holds no logic samples; if its channels are analogue' <analogue.sr
	for edit in "s/10 MHz/fast/:sample rate 'fast'" \
		"s/unitsize=1/unitsize=9/:1 to 8 bytes, not '9'" \
		"s/probe4/probe1/:'probe1' is not a new channel" "s/=CE/=$(zeros 17000)/:over 16384"; do
		repack "${edit%%:*}"
		refused "${edit#*:}" <other.sr
	done
	printf x >members/logic-1-3
	repack ''
	refused "its part 'logic-1-2' is missing" <other.sr
	says KD25
	zip -q0j - members/{metadata,logic-1-1} | sed 's/sigrok version/sigrok vErsion/' | refused 'CRC error'
}

@test "without_libzip_a_session_is_refused_with_the_remedy" {
	session
	build_ccbctl checked GPIOD=none ZIP=0 CFLAGS="$CHECKED" CCBCTL="$PWD/without-zip"
	exits 5 ./without-zip decode bus.sr
	says 'built without libzip; export it as VCD or CSV' 'apt install libzip-dev'
	exits 0 ./without-zip decode bus.vcd
}

@test "sigroks_remark_on_the_sample_rate_survives_a_spreadsheet" {
	traffic
	sigrok-cli -I vcd:downsample=500 -i bus.vcd -O csv | sed 's/^META.*/"&",,,/; /^; Samplerate/d' >bus.csv
	holds "$(<bus.csv)" '"META samplerate'
	reads_alike bus.csv
}

@test "sigrok_csv_with_a_time_column_is_read" {
	local head='; Channels (4/8): CE, CL, DI, DO\n; Samplerate: 1 MHz\n' labels
	traffic
	for labels in microseconds,logic,logic,logic,logic Time,CE,CL,DI,DO ''; do
		table "$head$labels" '"%d,%d,%d,%d,%d\n", $1 / 1000, $2, $3, $4, $5' >bus.csv
		reads_alike bus.csv
	done
	table "${head}samples,logic,logic,logic,logic" '"0,%d,%d,%d,%d\n", $2, $3, $4, $5' >bus.csv
	exits 4 ccbctl decode bus.csv
	says "bus.csv:5: time stands still at '0'"
}

@test "saleae_logic_1_exports_are_read" {
	traffic
	table 'Time[s], CE, Clock, DI, DO' '"%.15f, %d, %d, %d, %d\r\n", $1 / 1e9, $2, $3, $4, $5' >a.csv
	reads_alike a.csv
	table 'Time[s], Data[Hex]' '"%.15f, %X\n", $1 / 1e9, $2 + 2 * $3 + 4 * $4 + 16 * $5' >b.csv
	reads_alike b.csv
	table 'Sample, CE, CL, DI, DO' '"%d, %d, %d, %d, %d\n", $1 / 100, $2, $3, $4, $5' >c.csv
	reads_alike c.csv --samplerate 10MS/s
	exits 4 ccbctl decode c.csv
	says 'give --samplerate'
}

@test "saleae_logic_2_exports_are_read_and_their_channels_told_apart" {
	traffic
	logic2 >bus.csv
	reads_alike bus.csv
	says 'CE = Channel 3, CL = Channel 7, DI = Channel 1, DO = Channel 0'
	reads_alike bus.csv --ce 3 --cl 'channel 7' --di 1 --do 0
	exits 2 ccbctl decode --ce 2 bus.csv
	says "no channel '2', only 'Channel 0', 'Channel 1', 'Channel 3', 'Channel 7'"
	table 'Time [s],CE,CL,DI,DO' \
		'"2024-02-29T23:59:59.%09d+00:00,%d,%d,%d,%d\n", $1, $2, $3, $4, $5' >iso.csv
	reads_alike iso.csv
}

@test "an_unnamed_do_is_found_at_a_key_read_late_in_the_capture" {
	local writes
	mapfile -t writes < <(yes 'write 42 55 55 55 55 55 55 55 55 55 55 55 55' | head -n 400)
	capture bus.vcd "${writes[@]}" 'read 32 25'
	logic2 >bus.csv
	exits 0 ccbctl decode bus.csv
	says 'DO = not found' 'DO = Channel 0' 'key read: KD25 (KS5, KI5)' 'Transfers: 401,'
}

@test "csv_survives_windows_and_spreadsheets" {
	traffic
	logic2 >bus.csv
	{ printf '\xef\xbb\xbf' && sed 's/$/\r/' bus.csv; } >bom.csv
	iconv -f UTF-8 -t UTF-16 bus.csv >utf16.csv
	tr ,. ';,' <bus.csv >german.csv
	tr ',\n' '\t\r' <bus.csv >tabs.csv
	{ echo 'My radio,,,,' && echo ,,,, && sed 's/[^,]*/"&"/g' bus.csv && echo ,,,,; } >titled.csv
	table 'Time [s],CE,CL,DI,DO,Supply' '"%.5E,%d,%d,%d,%d,4.98\n", $1 / 1e9, $2, $3, $4, $5' >e.csv
	awk -F, -v OFS=, '{ print $2, $3, $1, $4, $5 }' bus.csv >moved.csv
	sed '1s/$/,Notes\ns,V,V,V,V/' bus.csv >units.csv
	for file in bom utf16 german tabs titled e moved units; do
		reads_alike $file.csv
	done
	reads_alike - <bus.csv
}

@test "vcd_with_long_codes_vectors_and_floating_do_is_read" {
	traffic
	sed -e 's/1 ns/100ps/; s/^#.*/&0/; s/ e CE/ e! CE/; s/^\([01]\)e/b\1 e!/; s/^1o/zo/' \
		-e 's/^$enddef.*/$var reg 8 v bus [7:0] $end\n&\n$dumpvars b1010 v $end $comment x $end/' \
		bus.vcd >odd.vcd
	reads_alike odd.vcd
}

@test "an_inverted_capture_needs_invert" {
	traffic
	sed '/^[01]/y/01/10/' bus.vcd >inverted.vcd
	reads_alike inverted.vcd --invert
}

@test "a_capture_may_lack_do_and_start_or_end_inside_a_transfer" {
	traffic
	table 'Time [s],CE,CL,DI' '"%.9f,%d,%d,%d\n", $1 / 1e9, $2, $3, $4' >bus.csv
	exits 0 ccbctl decode bus.csv
	says 'DO is not in the capture'
	sed -e 2,25d bus.csv | head -n -5 >cut.csv
	exits 0 ccbctl decode cut.csv
	says '41 05 A0' 'ends inside a transfer' 'Transfers: 1,'
}

# refused MESSAGE: with the file on standard input
refused() {
	cat >bad
	exits 4 ccbctl decode bad
	says "$1"
}

@test "a_file_that_is_no_capture_is_refused_with_the_cause" {
	traffic
	refused 'bad is empty' </dev/null
	refused 'no VCD header and no CSV samples' <<<'Dear diary'
	gzip <bus.vcd | refused 'compressed with gzip'
	refused 'bad:1: binary data' <"$(command -v ls)"
	printf '<SALEAE>\0\0' | refused 'Saleae binary export'
	printf 'Time [s],A,B\n0.0,3.29,0.01\n' | refused 'bad:2: no column holds 0 or 1'
	printf 'Time,CE,CL,DI\n0,0,0,0\n' | refused 'the time column has no unit'
	printf 'Time[s], A, Time[s], B\n0.0, 0, 0.0, 1\n' | refused 'column 3 is a time'
	printf 'Time [s],A,B,C\n0,0,0,0\n1,1,1,1\n' | refused 'cannot tell CE, CL and DI'
	head -n 12 bus.vcd | refused 'holds no CCB transfer'
	head -n 4 bus.vcd | refused 'bad:4: the file ends before $enddefinitions'
	sed 1d bus.vcd | refused 'no $timescale'
	sed 's/1 ns/1 week/' bus.vcd | refused "bad:1: timescale '1 week'"
	printf '%070000d' 0 | refused 'longer than 65536 bytes'
	exits 5 ccbctl decode missing.vcd
	says 'cannot open missing.vcd: No such file'
}

@test "damage_is_reported_with_its_line_after_what_could_be_decoded" {
	traffic
	{ cat bus.vcd && echo '#5'; } >back.vcd
	exits 4 ccbctl decode back.vcd
	says KD25 "back.vcd:$(wc -l <back.vcd): time goes backwards at '#5'"
	sed '20s/.*/1q/' bus.vcd | refused "bad:20: no one-bit \$var has the code 'q'"
	logic2 | sed '9s/.$/\x1b[2J/' | refused "bad:9: Channel 7 is '\\x1B[2J', not 0 or 1"
	logic2 | sed '9s/..$//' | refused 'bad:9: 4 cells where the first row has 5'
	logic2 | sed '3s/^[^,]*/#REF!/' | refused "bad:3: '#REF!' is not a time"
	logic2 | sed '2s/^[^,]*/NaN/' | refused "bad:2: 'NaN' is not a time"
	printf '; Samplerate: fast\n0,1,0\n' | refused "bad:1: cannot read the sample rate 'fast'"
	logic2 | sed '9s/^/x/' | refused "bad:9: 'x0.0000"
}
