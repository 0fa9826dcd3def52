package study

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/suggest"
	"github.com/antscope/antscope/solver"
)

// Labels returns that of each configuration once, in order.
func (p *Plan) Labels() (labels []string) {
	seen := map[string]bool{}
	for _, c := range p.Cases {
		if !seen[c.Label] {
			labels = append(labels, c.Label)
			seen[c.Label] = true
		}
	}
	return labels
}

// FindLabel returns the label that a user means: a label itself, as the tables or the figures
// write it, or an algorithm that only one configuration has.
func (p *Plan) FindLabel(name string) (string, error) {
	labels := p.Labels()
	if slices.Contains(labels, name) {
		return name, nil
	}
	short := p.shortLabels()
	var found []string
	for _, c := range p.Cases {
		matches := strings.EqualFold(c.Algorithm, name) || short[c.Label] == name
		if matches && !slices.Contains(found, c.Label) {
			found = append(found, c.Label)
		}
	}
	switch len(found) {
	case 0:
		return "", fmt.Errorf("no row is called %q; %s", name, suggest.Hint(name, labels))
	case 1:
		return found[0], nil
	}
	return "", fmt.Errorf("%d rows are of %s; give a whole label, such as %q", len(found), name, found[0])
}

// A factorValue is the value of one thing that is varied: a parameter, or the schedule "at".
type factorValue struct{ name, value string }

// varied splits a configuration's label into its stem and the values that [Configuration.With] has added to it.
func (c Configuration) varied() (stem string, values []factorValue) {
	var words []string
	for word := range strings.SplitSeq(c.Label, " ") {
		name, value, _ := strings.Cut(word, "=")
		if value != "" && (name == "at" || c.Parameters[name] == value) {
			values = append(values, factorValue{name, value})
		} else {
			words = append(words, word)
		}
	}
	return strings.Join(words, " "), values
}

// symbols returns a function that gives the symbol of an algorithm's parameter, or else its name.
// All algorithms use one notation, in which no symbol means two things.
func (p *Plan) symbols() func(algorithm, name string) string {
	byName := map[string]solver.Algorithm{}
	var algorithms []solver.Algorithm
	for _, name := range slices.Sorted(maps.Keys(p.engines())) {
		if a, err := solver.Find(name); err == nil {
			byName[name] = a
			algorithms = append(algorithms, a)
		}
	}
	notation := p.Notation.For(algorithms)
	return func(algorithm, name string) string {
		for _, parameter := range byName[algorithm].Parameters {
			if parameter.Name == name {
				return cmp.Or(notation.Symbol(parameter), name)
			}
		}
		return name
	}
}

// shortLabels returns each label as figures and LaTeX have it: "α=2 β=5" for "as trail-weight=2 distance-weight=5".
// The stem is left out if all have the same.
func (p *Plan) shortLabels() map[string]string {
	symbol := p.symbols()
	stems := map[string]bool{}
	for _, c := range p.Cases {
		stem, _ := c.varied()
		stems[stem] = true
	}
	short := map[string]string{}
	for _, c := range p.Cases {
		stem, values := c.varied()
		var words []string
		if stem != "" && (len(stems) > 1 || values == nil) {
			words = append(words, stem)
		}
		for _, v := range values {
			words = append(words, symbol(c.Algorithm, v.name)+"="+v.value)
		}
		short[c.Label] = strings.Join(words, " ")
	}
	return short
}
