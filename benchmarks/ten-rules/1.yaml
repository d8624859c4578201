# The rules of columns.py, for svod. They resemble detailing rules, but belong to no standard.
clause: "1"
title: Ten typical rules
tables:
  least_cover: {keys: [exposure], unit: mm, rows: {indoor: 20, indoor_humid: 25, outdoor: 30, soil: 40}}
quantities:
  depth: {unit: mm, formula: h - cover - 10 mm}
  slender: {formula: l0 / (h / sqrt(12))}
  steel_area: {unit: mm2, formula: legs * pi * dsw^2 / 4}
rules:
  cover: {require: "cover >= max(least_cover[exposure], dsw)"}
  stirrup_cover: {require: "cover - dsw >= least_cover[exposure] - 5 mm"}
  strength_class: {require: B >= 15}
  slenderness: {require: slender <= 120}
  steel: {require: "steel_area >= interpolate(slender, 17 -> 0.1 %, 87 -> 0.25 %) * b * sw"}
  spacing: {require: "sw <= min(0.5 * depth, 300 mm)"}
  diameter: {require: dsw >= (if h > 800 mm then 8 mm else 6 mm)}
  legs: {when: b > 150 mm, require: legs >= 2}
  leg_spacing: {when: legs > 1, require: "(b - 2 * cover) / (legs - 1) <= min(1.5 * h, 400 mm)"}
  proportion: {require: h <= 4 * b}
