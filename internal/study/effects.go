package study

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/stats"
)

// Unit says what the numbers of a sweep or of an effect are.
type Unit string

// The units.
const (
	UnitGap    Unit = "gap"    // Per cent above the optimum.
	UnitExcess Unit = "excess" // Per cent above the optimum or, where that is unknown, the shortest tour found.
	UnitLength Unit = "length"
	UnitTours  Unit = "tours" // Built on the way to the target.
)

// unitOf returns the one in which the results on some instances can be averaged.
func unitOf(groups []group) Unit {
	switch {
	case measureOf(groups) == ByEffort:
		return UnitTours
	case allHaveGaps(groups):
		return UnitGap
	case len(groups) > 1:
		return UnitExcess
	}
	return UnitLength
}

// IsPercent reports whether the numbers are percentages.
func (u Unit) IsPercent() bool { return u == UnitGap || u == UnitExcess }

func (u Unit) words() string {
	return map[Unit]string{
		UnitGap:    "mean gap in %",
		UnitExcess: "mean % above the best known",
		UnitLength: "mean length",
		UnitTours:  "mean tours to the target",
	}[u]
}

// samplesIn returns the group's samples, with their values in a unit.
func (g group) samplesIn(unit Unit) []sample {
	if unit == UnitTours {
		return g.samples(ByEffort)
	}
	samples := g.samples(ByLength)
	if unit.IsPercent() {
		reference := g.reference()
		for _, s := range samples {
			for i := range s {
				s[i].value = percentAbove(s[i].value, reference)
			}
		}
	}
	return samples
}

// Effect is the main effect of one varied parameter: for each of its values,
// the mean result over the instances and over all values of the other parameters.
type Effect struct {
	Of        string        `json:"of"` // The stem of the rows' labels: mostly their algorithm.
	Parameter string        `json:"parameter"`
	Unit      Unit          `json:"unit"`
	Values    []EffectValue `json:"values"`

	symbol string
	alone  bool // Whether nothing is averaged, as there is one instance and no other parameter.
}

// EffectValue is the result at one value of a parameter.
type EffectValue struct {
	Value string   `json:"value"`
	Mean  *float64 `json:"mean"` // Nil if every trial failed.
	// Interval is the 95% t interval of the mean, over the seeds. It is nil for a single seed.
	Interval *[2]float64 `json:"interval"`
	// Censored counts the trials that failed, which are left out, or that missed the target. The mean is then too low.
	Censored int `json:"censored_trials"`
}

// A design is the configurations that share a stem, and vary the same parameters.
type design struct {
	stem, algorithm string
	factors         []Axis
	values          map[string][]factorValue // By label.
}

// designsIn returns, for each stem, the design with the most factors in which every combination of values was run.
func designsIn(cases []Case) (designs []*design) {
	var all []*design
	byKey := map[string]*design{}
	for _, c := range cases {
		stem, values := c.varied()
		key := []string{stem}
		for _, v := range values {
			key = append(key, v.name)
		}
		d := byKey[strings.Join(key, "=")]
		if d == nil {
			d = &design{stem: stem, algorithm: c.Algorithm, values: map[string][]factorValue{}}
			d.factors = make([]Axis, len(values))
			byKey[strings.Join(key, "=")] = d
			all = append(all, d)
		}
		d.add(c.Label, values)
	}
	for _, d := range all {
		same := slices.IndexFunc(designs, func(other *design) bool { return other.stem == d.stem })
		switch {
		case !d.isFullFactorial():
		case same < 0:
			designs = append(designs, d)
		case len(d.factors) > len(designs[same].factors):
			designs[same] = d
		}
	}
	return designs
}

func (d *design) add(label string, values []factorValue) {
	d.values[label] = values
	for i, v := range values {
		d.factors[i].Name = v.name
		if !slices.Contains(d.factors[i].Values, v.value) {
			d.factors[i].Values = append(d.factors[i].Values, v.value)
		}
	}
}

func (d *design) isFullFactorial() bool {
	combinations := 1
	for _, factor := range d.factors {
		combinations *= len(factor.Values)
	}
	return combinations > 1 && combinations == len(d.values)
}

// effectsIn returns the effect of each parameter that is varied on all the instances.
func effectsIn(groups []group, symbol func(algorithm, name string) string) (effects []Effect) {
	groups = commonCases(groups)
	if groups == nil || groups[0].cases == nil {
		return nil
	}
	unit := unitOf(groups)
	samples := map[string][]sample{} // By label, and then for each instance.
	for _, g := range groups {
		for i, s := range g.samplesIn(unit) {
			samples[g.cases[i].Label] = append(samples[g.cases[i].Label], s)
		}
	}
	for _, d := range designsIn(groups[0].cases) {
		for i, factor := range d.factors {
			if len(factor.Values) < 2 {
				continue
			}
			e := Effect{Of: d.stem, Parameter: factor.Name, Unit: unit, symbol: symbol(d.algorithm, factor.Name)}
			e.alone = len(groups) == 1 && len(factor.Values) == len(d.values)
			byValue := map[string][]sample{}
			for _, label := range slices.Sorted(maps.Keys(d.values)) {
				value := d.values[label][i].value
				byValue[value] = append(byValue[value], samples[label]...)
			}
			for _, value := range inNumericOrder(factor.Values) {
				e.Values = append(e.Values, effectAt(value, byValue[value]))
			}
			effects = append(effects, e)
		}
	}
	return effects
}

// effectAt averages some samples within each seed that they all have, and then over those seeds.
func effectAt(value string, samples []sample) EffectValue {
	bySeed := map[uint64]sample{}
	for _, o := range slices.Concat(samples...) {
		bySeed[o.seed] = append(bySeed[o.seed], o)
	}
	at := EffectValue{Value: value}
	var means []float64
	for _, seed := range slices.Sorted(maps.Keys(bySeed)) {
		if len(bySeed[seed]) < len(samples) {
			continue
		}
		at.Censored += bySeed[seed].censored()
		if mean := bySeed[seed].mean(); !math.IsNaN(mean) {
			means = append(means, mean)
		}
	}
	at.Mean = finite(meanOrNaN(means))
	at.Interval = intervalOf(means)
	return at
}

// intervalOf returns the 95% interval of the mean of some values, or nil if they are too few.
func intervalOf(values []float64) *[2]float64 {
	if len(values) < 2 {
		return nil
	}
	low, high := stats.MeanInterval(values)
	return &[2]float64{low, high}
}

// asNumbers returns some texts as numbers, if they all are.
func asNumbers(texts []string) (numbers []float64, ok bool) {
	for _, text := range texts {
		number, err := strconv.ParseFloat(text, 64)
		if err != nil || !stats.Finite(number) {
			return nil, false
		}
		numbers = append(numbers, number)
	}
	return numbers, true
}

// inNumericOrder sorts some values if they are all numbers.
func inNumericOrder(values []string) []string {
	numbers, ok := asNumbers(values)
	if !ok {
		return values
	}
	var sorted []string
	for _, i := range risingOrder(numbers) {
		sorted = append(sorted, values[i])
	}
	return sorted
}
