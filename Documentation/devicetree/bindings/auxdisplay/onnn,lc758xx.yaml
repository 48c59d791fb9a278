# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/onnn,lc758xx.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: onsemi (Sanyo) LC758xx LCD controllers, common properties

maintainers:
  - lc758xx <lc758xx@example.org>

description:
  A controller either names the GPIO lines of its CCB bus, or is the child of an
  onnn,ccb-gpio or onnn,ccb-spi node. Each family's binding narrows the values,
  and refuses what its chips lack. A clone takes the compatible of its original.

properties:
  ce-gpios:
    description: Chip enable. Active low means an inverting level shifter.
    maxItems: 1

  cl-gpios:
    description: Clock.
    maxItems: 1

  di-gpios:
    description: Data into the chip.
    maxItems: 1

  onnn,bus-frequency-hz:
    description: Upper bound on the frequency of CL.
    minimum: 1000
    maximum: 3125000
    default: 500000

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

  onnn,vdd-rise-ms:
    description: The time that a switched logic supply takes to rise or fall.
    minimum: 1
    maximum: 10000
    default: 10

  onnn,vlcd-fall-ms:
    description: The time that a switched LCD supply takes to fall.
    maximum: 10000
    default: 100

  clocks:
    description: External clock on OSC, in place of the RC oscillator.
    maxItems: 1

  assigned-clocks: true
  assigned-clock-parents: true
  assigned-clock-rates: true

  onnn,oscillator-hz:
    description:
      Nominal frequency of the RC oscillator. Without it, waits allow for half
      the typical frequency, the slowest at which a chip is guaranteed to work.
    minimum: 19000
    maximum: 600000

  onnn,duty:
    description: Number of commons.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 10

  onnn,frame-divider:
    description: Oscillator cycles in one frame.
    $ref: /schemas/types.yaml#/definitions/uint32

  onnn,contrast:
    description: Initial contrast. Higher is darker; the default is the highest.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 11

  onnn,boot-text:
    description: Shown until something else is. UTF-8, at most 1024 bytes.
    $ref: /schemas/types.yaml#/definitions/string

  onnn,charlcd:
    description: Offer the digits of a segment chip as a character LCD.
    type: boolean

  retain-state-shutdown:
    description: Keep the glass, the ports and the backlight as they are at halt.
    type: boolean

  backlight:
    description: A backlight device that lights this glass.
    $ref: /schemas/types.yaml#/definitions/phandle

  backlight-gpios:
    description: A host line that switches the backlight.
    maxItems: 1

  post-init-providers:
    description: The backlight again, when it hangs on one of this chip's ports.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    maxItems: 1

  leds:
    $ref: onnn,lc758xx-leds.yaml#

required:
  - compatible

dependencies:
  cl-gpios: [ce-gpios, di-gpios]
  di-gpios: [cl-gpios]

allOf:
  - if:
      required:
        - clocks
    then:
      properties:
        onnn,oscillator-hz: false

  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

additionalProperties: true
