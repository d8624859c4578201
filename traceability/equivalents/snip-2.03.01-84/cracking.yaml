"4.6":
  "bent_against_prestress: e0p >= 0 [as >]": Only prestress exactly on the centroid is affected.
  "bent_against_prestress: 0 in e0p >= 0 [moved]": Only prestress within 1 mm of the centroid is affected.
