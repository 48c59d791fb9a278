# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/onnn,lc758xx.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: onsemi (Sanyo) LC758xx LCD controllers on the CCB bus

maintainers:
  - lc758xx <lc758xx@example.org>

description:
  The LC75810, LC75812 and LC75818 drive a row of dot-matrix characters. The
  LC75806, LC75808, LC75853 and LC75854 drive segments, which the datasheets
  number from D1. All but the LC75810 scan a key matrix and have output ports.
  The host drives the serial bus from GPIO lines.

properties:
  compatible:
    enum:
      - onnn,lc75806
      - onnn,lc75808
      - onnn,lc75810
      - onnn,lc75812
      - onnn,lc75818
      - onnn,lc75853
      - onnn,lc75854

  ce-gpios:
    description: Chip enable. Active low means an inverting level shifter.
    maxItems: 1

  cl-gpios:
    description: Clock.
    maxItems: 1

  di-gpios:
    description: Data into the chip.
    maxItems: 1

  do-gpios:
    description: Key data out of the chip, open drain.
    maxItems: 1

  enable-gpios:
    description: INH. Active means running, so active high when wired straight.
    maxItems: 1

  reset-gpios:
    description: RES. Active means in reset, so active low when wired straight.
    maxItems: 1

  vdd-supply:
    description: Logic supply.

  vlcd-supply:
    description: LCD supply.

  clocks:
    description: External clock on OSC, in place of the RC oscillator.
    maxItems: 1

  onnn,bus-frequency-hz:
    description: Upper bound on the frequency of CL.
    minimum: 1000
    maximum: 3125000
    default: 500000

  onnn,oscillator-hz:
    description: Nominal frequency of the RC oscillator.
    minimum: 19000
    maximum: 600000

  onnn,duty:
    description: Number of commons.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [3, 4, 8, 9, 10]

  onnn,frame-divider:
    description: Oscillator cycles in one frame.
    $ref: /schemas/types.yaml#/definitions/uint32

  onnn,contrast:
    description: Initial contrast. Higher is darker; the default is the highest.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 11

  onnn,half-bias:
    description: The glass is made for 1/2 bias rather than 1/3.
    type: boolean

  onnn,dot-width:
    description: Dots across one character.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [5, 6]
    default: 5

  display-width-chars:
    description: Characters on the glass. The default is all the chip can drive.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16

  onnn,boot-text:
    description: Shown until something else is. UTF-8, at most 1024 bytes.
    $ref: /schemas/types.yaml#/definitions/string

  retain-state-shutdown:
    description: Keep the glass, the ports and the backlight as they are at halt.
    type: boolean

  onnn,three-wire:
    description:
      DI and DO are joined and pulled up. di-gpios carries both, and is open
      drain and active high.
    type: boolean

  onnn,ports:
    description: The numbers n of the shared pins that serve as port Pn.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 9
    items:
      minimum: 1
      maximum: 9

  gpio-controller: true

  "#gpio-cells":
    description: Line n - 1 is port Pn.
    const: 2

  gpio-line-names:
    minItems: 1
    maxItems: 9

  "#pwm-cells":
    description: Channel n - 1 is port Pn.
    const: 3

  "#clock-cells":
    description: The clock output, on P9 (LC75806), P3 (LC75812) or P4 (LC75818).
    const: 0

  clock-output-names:
    maxItems: 1

  backlight:
    description: A backlight device that lights this glass.
    $ref: /schemas/types.yaml#/definitions/phandle

  post-init-providers:
    description: The backlight again, when it hangs on one of this chip's ports.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    maxItems: 1

  backlight-gpios:
    description: A host line that switches the backlight.
    maxItems: 1

  onnn,backlight-port:
    description: The number n of the port Pn that switches the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 9

  onnn,scan-lines:
    description:
      The numbers of the KS lines that carry keys. The default is all that are
      not ports.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 7
    items:
      minimum: 1
      maximum: 7

  onnn,sleep-scan-lines:
    description: The scan lines whose keys work in sleep. The default is all.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 7
    items:
      minimum: 1
      maximum: 7

  onnn,key-diodes:
    description: Every key has a diode, so no chord makes a phantom key.
    type: boolean

  linux,keymap:
    description: The row is KS - 1 and the column is KI - 1.
    minItems: 1
    maxItems: 35

  autorepeat: true

  wakeup-source: true

  digits:
    description: The 7- and 14-segment digits of the glass.
    type: object
    additionalProperties: false

    properties:
      "#address-cells":
        const: 1

      "#size-cells":
        const: 0

    patternProperties:
      "^digit@[0-9a-f]+$":
        type: object
        additionalProperties: false

        properties:
          reg:
            description: Position from the left, from 0 and without gaps.
            items:
              - maximum: 63

          segments:
            description:
              The D number of each stroke, A to G or A to M with G1 and G2.
              0 stands for a stroke that the glass lacks.
            $ref: /schemas/types.yaml#/definitions/uint32-array
            oneOf:
              - minItems: 7
                maxItems: 7
                items:
                  maximum: 600
              - minItems: 14
                maxItems: 14
                items:
                  maximum: 600

          onnn,dot:
            description: The D number of the dot after this digit.
            $ref: /schemas/types.yaml#/definitions/uint32

          onnn,colon:
            description: The D number of the colon after this digit.
            $ref: /schemas/types.yaml#/definitions/uint32

        required:
          - reg
          - segments

    required:
      - "#address-cells"
      - "#size-cells"

  leds:
    description: The icons of the glass.
    type: object
    additionalProperties: false

    properties:
      "#address-cells":
        const: 1

      "#size-cells":
        const: 0

    patternProperties:
      "^led@[0-9a-f]+$":
        type: object
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description: The D number, or on a character chip the accessory segment.
            items:
              - minimum: 1

        required:
          - reg

    required:
      - "#address-cells"
      - "#size-cells"

required:
  - compatible
  - ce-gpios
  - cl-gpios
  - di-gpios

dependencies:
  gpio-controller: ["#gpio-cells"]
  clock-output-names: ["#clock-cells"]

allOf:
  - $ref: /schemas/input/input.yaml#
  - $ref: /schemas/input/matrix-keymap.yaml#

  - if:
      required:
        - clocks
    then:
      properties:
        onnn,oscillator-hz: false

  - if:
      required:
        - onnn,three-wire
    then:
      properties:
        do-gpios: false

  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false
        onnn,backlight-port: false

  - if:
      required:
        - backlight-gpios
    then:
      properties:
        onnn,backlight-port: false

  # Segment chips
  - if:
      properties:
        compatible:
          contains:
            enum:
              - onnn,lc75806
              - onnn,lc75808
              - onnn,lc75853
              - onnn,lc75854
    then:
      properties:
        display-width-chars: false
      dependencies:
        onnn,boot-text: [digits]

  # Character chips
  - if:
      properties:
        compatible:
          contains:
            enum:
              - onnn,lc75810
              - onnn,lc75812
              - onnn,lc75818
    then:
      properties:
        digits: false
        onnn,oscillator-hz:
          minimum: 150000
          maximum: 600000

  # Six scan lines
  - if:
      properties:
        compatible:
          contains:
            enum:
              - onnn,lc75806
              - onnn,lc75808
              - onnn,lc75818
              - onnn,lc75853
              - onnn,lc75854
    then:
      properties:
        "#pwm-cells": false
        onnn,dot-width: false
        onnn,scan-lines:
          items:
            maximum: 6
        onnn,sleep-scan-lines:
          items:
            maximum: 6
        linux,keymap:
          minItems: 1
          maxItems: 30

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75806
    then:
      properties:
        enable-gpios: false
        vlcd-supply: false
        onnn,half-bias: false
        onnn,oscillator-hz:
          minimum: 19000
          maximum: 76000
        onnn,duty:
          enum: [3, 4]
        onnn,frame-divider:
          enum: [192, 288, 384, 576, 768]
        onnn,contrast:
          maximum: 6

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75808
    then:
      properties:
        reset-gpios: false
        clocks: false
        "#clock-cells": false
        onnn,frame-divider: false
        onnn,half-bias: false
        onnn,ports: false
        onnn,three-wire: false
        onnn,oscillator-hz:
          minimum: 25000
          maximum: 100000
        onnn,duty:
          enum: [8, 9, 10]
        onnn,backlight-port:
          maximum: 4

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75810
    then:
      properties:
        do-gpios: false
        enable-gpios: false
        clocks: false
        gpio-controller: false
        "#gpio-cells": false
        gpio-line-names: false
        "#clock-cells": false
        "#pwm-cells": false
        onnn,backlight-port: false
        onnn,half-bias: false
        onnn,key-diodes: false
        onnn,ports: false
        onnn,scan-lines: false
        onnn,sleep-scan-lines: false
        onnn,three-wire: false
        linux,keymap: false
        autorepeat: false
        wakeup-source: false
        onnn,duty:
          enum: [8, 9, 10]

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75812
    then:
      properties:
        reset-gpios: false
        onnn,dot-width: false
        onnn,half-bias: false
        onnn,duty:
          enum: [8, 9]
        onnn,ports:
          items:
            maximum: 3
        onnn,backlight-port:
          maximum: 3

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75818
    then:
      properties:
        reset-gpios: false
        onnn,half-bias: false
        onnn,ports: false
        onnn,three-wire: false
        onnn,duty:
          enum: [8, 9, 10]
        onnn,backlight-port:
          maximum: 4
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 80

  - if:
      properties:
        compatible:
          contains:
            enum:
              - onnn,lc75853
              - onnn,lc75854
    then:
      properties:
        enable-gpios: false
        reset-gpios: false
        vlcd-supply: false
        clocks: false
        "#clock-cells": false
        onnn,contrast: false
        onnn,frame-divider: false
        onnn,three-wire: false
        onnn,oscillator-hz:
          minimum: 25000
          maximum: 100000
        onnn,ports:
          minItems: 2
          items:
            - const: 1
            - const: 2
            - const: 3
            - const: 4

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75853
    then:
      properties:
        onnn,duty:
          const: 3
        digits:
          patternProperties:
            "^digit@":
              properties:
                segments:
                  items:
                    maximum: 126
                onnn,dot:
                  maximum: 126
                onnn,colon:
                  maximum: 126
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 126

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75854
    then:
      properties:
        onnn,duty:
          const: 4
        digits:
          patternProperties:
            "^digit@":
              properties:
                segments:
                  items:
                    maximum: 164
                onnn,dot:
                  maximum: 164
                onnn,colon:
                  maximum: 164
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 164

  # Ports that share a pin must be listed before they are used
  - if:
      properties:
        compatible:
          contains:
            enum:
              - onnn,lc75806
              - onnn,lc75812
              - onnn,lc75853
              - onnn,lc75854
    then:
      dependencies:
        gpio-controller:
          - onnn,ports
        "#clock-cells":
          - onnn,ports
        "#pwm-cells":
          - onnn,ports
        onnn,backlight-port:
          - onnn,ports

  # What depends on the duty. A rule without "required" is for the default.
  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75806
        onnn,duty:
          const: 4
    then:
      properties:
        digits:
          patternProperties:
            "^digit@":
              properties:
                segments:
                  items:
                    maximum: 304
                onnn,dot:
                  maximum: 304
                onnn,colon:
                  maximum: 304
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 304

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75806
        onnn,duty:
          const: 3
      required:
        - onnn,duty
    then:
      properties:
        digits:
          patternProperties:
            "^digit@":
              properties:
                segments:
                  items:
                    maximum: 231
                onnn,dot:
                  maximum: 231
                onnn,colon:
                  maximum: 231
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 231

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75808
        onnn,duty:
          const: 8
    then:
      properties:
        digits:
          patternProperties:
            "^digit@":
              properties:
                segments:
                  items:
                    maximum: 480
                onnn,dot:
                  maximum: 480
                onnn,colon:
                  maximum: 480
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 480

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75808
        onnn,duty:
          const: 9
      required:
        - onnn,duty
    then:
      properties:
        digits:
          patternProperties:
            "^digit@":
              properties:
                segments:
                  items:
                    maximum: 540
                onnn,dot:
                  maximum: 540
                onnn,colon:
                  maximum: 540
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 540

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75808
        onnn,duty:
          const: 10
      required:
        - onnn,duty
    then:
      properties:
        digits:
          patternProperties:
            "^digit@":
              properties:
                segments:
                  items:
                    maximum: 600
                onnn,dot:
                  maximum: 600
                onnn,colon:
                  maximum: 600
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 600

  - if:
      properties:
        compatible:
          contains:
            enum:
              - onnn,lc75810
              - onnn,lc75818
        onnn,duty:
          const: 8
    then:
      properties:
        onnn,frame-divider:
          enum: [1536, 3072]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - onnn,lc75810
              - onnn,lc75818
        onnn,duty:
          const: 9
      required:
        - onnn,duty
    then:
      properties:
        onnn,frame-divider:
          enum: [1728, 3456]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - onnn,lc75810
              - onnn,lc75818
        onnn,duty:
          const: 10
      required:
        - onnn,duty
    then:
      properties:
        onnn,frame-divider:
          enum: [1920, 3840]

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75810
        onnn,duty:
          const: 8
    then:
      properties:
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 80

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75810
        onnn,duty:
          const: 9
      required:
        - onnn,duty
    then:
      properties:
        display-width-chars:
          maximum: 15
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 79

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75810
        onnn,duty:
          const: 10
      required:
        - onnn,duty
    then:
      properties:
        display-width-chars:
          maximum: 15
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 78

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75812
        onnn,duty:
          const: 8
    then:
      properties:
        onnn,frame-divider:
          enum: [768, 1536, 3072]
        display-width-chars:
          maximum: 13
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 65

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75812
        onnn,duty:
          const: 9
      required:
        - onnn,duty
    then:
      properties:
        onnn,frame-divider:
          enum: [864, 1728, 3456]
        display-width-chars:
          maximum: 12
        leds:
          patternProperties:
            "^led@":
              properties:
                reg:
                  items:
                    - maximum: 64

  - if:
      properties:
        onnn,dot-width:
          const: 6
      required:
        - onnn,dot-width
    then:
      properties:
        display-width-chars:
          maximum: 13

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>

    lcd {
        compatible = "onnn,lc75818";
        ce-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;
        cl-gpios = <&gpio 23 GPIO_ACTIVE_HIGH>;
        di-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        do-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
        onnn,backlight-port = <1>;
        linux,keymap = <MATRIX_KEY(0, 0, KEY_OK)>,
                       <MATRIX_KEY(0, 1, KEY_NEXT)>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "onnn,lc75854";
        ce-gpios = <&gpio 22 GPIO_ACTIVE_LOW>;
        cl-gpios = <&gpio 23 GPIO_ACTIVE_LOW>;
        di-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <5 6 7 4 3 1 2>;
                onnn,dot = <8>;
            };
        };

        leds {
            #address-cells = <1>;
            #size-cells = <0>;

            led@9 {
                reg = <9>;
                label = "lcd::stereo";
            };
        };
    };
