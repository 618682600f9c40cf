# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/siemens,display-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of Siemens' 4-character 5x7 LED displays

maintainers:
  - the ipd project <ipd@example.org>

description:
  One node is one display, made of 1 to 64 modules of four characters each.
  Positions count from left to right, then from top to bottom.

properties:
  display-width-chars:
    description: Characters in a row, a multiple of 4.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 64, 68,
           72, 76, 80, 84, 88, 92, 96, 100, 104, 108, 112, 116, 120, 124, 128,
           132, 136, 140, 144, 148, 152, 156, 160, 164, 168, 172, 176, 180,
           184, 188, 192, 196, 200, 204, 208, 212, 216, 220, 224, 228, 232,
           236, 240, 244, 248, 252, 256]
    default: 4

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16
    default: 1

  siemens,module-order:
    description:
      One entry for each position, which names the module that sits there. With
      select-gpios it is the module's number on the decoder, and any distinct
      numbers will do. Otherwise it is the module's index in enable-gpios or its
      place in the serial chain, and n modules use each of 0 to n-1 once.
      Without this property, module n is at position n.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 64
    items:
      maximum: 63

  label:
    description: A name by which user space finds the display.

  vcc-supply:
    description: The 5 V supply.

# No more than 64 modules in all.
anyOf:
  - properties:
      display-height-chars: { maximum: 1 }
      display-width-chars: { maximum: 256 }
  - properties:
      display-height-chars: { maximum: 2 }
      display-width-chars: { maximum: 128 }
  - properties:
      display-height-chars: { maximum: 3 }
      display-width-chars: { maximum: 84 }
  - properties:
      display-height-chars: { maximum: 4 }
      display-width-chars: { maximum: 64 }
  - properties:
      display-height-chars: { maximum: 5 }
      display-width-chars: { maximum: 48 }
  - properties:
      display-height-chars: { maximum: 6 }
      display-width-chars: { maximum: 40 }
  - properties:
      display-height-chars: { maximum: 7 }
      display-width-chars: { maximum: 36 }
  - properties:
      display-height-chars: { maximum: 8 }
      display-width-chars: { maximum: 32 }
  - properties:
      display-height-chars: { maximum: 9 }
      display-width-chars: { maximum: 28 }
  - properties:
      display-height-chars: { maximum: 10 }
      display-width-chars: { maximum: 24 }
  - properties:
      display-height-chars: { maximum: 12 }
      display-width-chars: { maximum: 20 }
  - properties:
      display-height-chars: { maximum: 16 }
      display-width-chars: { maximum: 16 }

additionalProperties: true
