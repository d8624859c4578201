furnace:
  "linings_out_of_order: 1 [moved]": Only whether the sum is above zero matters.
