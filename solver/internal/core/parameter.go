package core

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Parameter describes one setting of an algorithm. Flags, validation, sliders,
// help, JSON and the manual are all made from it.
type Parameter struct {
	Name     string // The flag, and the name in --at, JSON and traces.
	Label    string // The plain name on screen.
	Symbol   string // In the algorithm's own paper, or "".
	Textbook string // In the textbook notation, or "".
	Meaning  string // One short sentence.

	Default  float64
	Min, Max float64
	Usual    float64 // Where a slider ends, if values beyond it are rare; else 0.
	Step     float64 // What one key press adds.
	Whole    bool
	Choices  []string // If not nil, the value is an index into these.

	// Exception says in words when the default is another, or is "".
	Exception string

	fits   func(value float64, cities int) error
	bytes  func(value float64, cities int) float64
	derive func(others Values, cities int) float64
}

// WithDefault returns p with another default.
func WithDefault(p Parameter, value float64) Parameter {
	p.Default = value
	return p
}

// Derived returns p with a default that depends on the instance or on other parameters.
func Derived(p Parameter, exception string, derive func(others Values, cities int) float64) Parameter {
	p.Exception = exception
	p.derive = derive
	return p
}

// WithSizeCheck returns p with a further check, for values that only suit instances of some sizes.
func WithSizeCheck(p Parameter, fits func(value float64, cities int) error) Parameter {
	p.fits = fits
	return p
}

// WithMemory returns p for a parameter on which a solver's memory depends.
// The function gives the bytes that a value takes for each city.
func WithMemory(p Parameter, bytes func(value float64, cities int) float64) Parameter {
	p.bytes = bytes
	return p
}

// WithTourMemory returns p for a parameter that counts tours which a solver keeps, at so many bytes a city.
func WithTourMemory(p Parameter, bytes float64) Parameter {
	return WithMemory(p, func(tours float64, _ int) float64 { return tours * bytes })
}

// Switch returns a parameter that is off unless it is asked for.
func Switch(name, label, meaning string) Parameter {
	return Choice(name, label, meaning, "off", "on")
}

// Choice returns a parameter that takes one of some words, by default the first.
func Choice(name, label, meaning string, choices ...string) Parameter {
	return Parameter{
		Name: name, Label: label, Meaning: meaning,
		Max: float64(len(choices) - 1), Step: 1, Whole: true, Choices: choices,
	}
}

// IsSwitch reports whether the parameter is only off or on.
func (p Parameter) IsSwitch() bool { return slices.Equal(p.Choices, []string{"off", "on"}) }

// Range says in words which values are valid.
func (p Parameter) Range() string {
	if p.Choices != nil {
		last := len(p.Choices) - 1
		return strings.Join(p.Choices[:last], ", ") + " or " + p.Choices[last]
	}
	return p.Format(p.Min) + " to " + p.Format(p.Max)
}

// Format writes a value so that Parse reads back exactly the same.
func (p Parameter) Format(value float64) string {
	if p.Choices != nil {
		return p.Choices[int(value)]
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}

// Parse reads a value, and says what is valid if it is not.
func (p Parameter) Parse(text string) (float64, error) {
	word := strings.ToLower(strings.TrimSpace(text))
	if p.Choices != nil {
		if on, err := strconv.ParseBool(word); err == nil && p.IsSwitch() {
			word = "off"
			if on {
				word = "on"
			}
		}
		if i := slices.Index(p.Choices, word); i >= 0 {
			return float64(i), nil
		}
		return 0, fmt.Errorf("%s must be %s, not %q", p.Name, p.Range(), text)
	}
	value, err := strconv.ParseFloat(word, 64)
	if err == nil && value >= p.Min && value <= p.Max && (!p.Whole || value == math.Trunc(value)) {
		return cmp.Or(value, 0), nil // −0 is 0.
	}
	kind := "a number"
	if p.Whole {
		kind = "a whole number"
	}
	return 0, fmt.Errorf("%s must be %s from %s, not %q", p.Name, kind, p.Range(), text)
}

// Fits checks that a valid value also suits an instance of so many cities.
func Fits(p Parameter, value float64, cities int) error {
	if p.fits == nil {
		return nil
	}
	return p.fits(value, cities)
}

// Setting is a parameter with its value.
type Setting struct {
	Parameter
	Value float64
}

// Values holds the setting of each of an algorithm's parameters.
type Values []Setting

// Defaults returns each parameter at its default.
func Defaults(parameters []Parameter) Values {
	values := make(Values, len(parameters))
	for i, p := range parameters {
		values[i] = Setting{p, p.Default}
	}
	return values
}

// Derive computes the defaults that depend on other things, and applies them where no value was given.
func (v Values) Derive(cities int, given map[string]string) {
	for i, s := range v {
		if s.derive == nil {
			continue
		}
		v[i].Default = s.derive(v, cities)
		if _, ok := given[s.Name]; !ok {
			v[i].Value = v[i].Default
		}
	}
}

// MemoryBytes returns roughly how many bytes a solver with these values takes.
func (v Values) MemoryBytes(cities int) float64 {
	perCity := 1000.0
	for _, s := range v {
		if s.bytes != nil {
			perCity += s.bytes(s.Value, cities)
		}
	}
	return perCity * float64(cities)
}

// Index returns where the named parameter is, or −1.
func (v Values) Index(name string) int {
	for i := range v {
		if v[i].Name == name {
			return i
		}
	}
	return -1
}

// Of returns the value of p, or its default if the algorithm does not offer it.
func (v Values) Of(p *Parameter) float64 {
	if i := v.Index(p.Name); i >= 0 {
		return v[i].Value
	}
	return p.Default
}

// Int returns the value of a whole-numbered parameter, or the index of a choice.
func (v Values) Int(p *Parameter) int { return int(v.Of(p)) }

// On returns the value of a switch.
func (v Values) On(p *Parameter) bool { return v.Of(p) != 0 }

// Set changes the value of one of the parameters.
func (v Values) Set(name string, value float64) { v[v.Index(name)].Value = value }
