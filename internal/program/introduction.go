package program

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
)

const (
	protocol      = 1
	maxParameters = 40
)

// An introduction is what a program says of itself.
type introduction struct {
	line       string // As it was sent.
	name       string
	ends       bool   // Whether it may end by itself, after any answer.
	follows    string // The algorithm that it says it is, or "".
	parameters []solver.Parameter
	ownNames   []string // Beside parameters: what the program calls them.
}

// A declared is a parameter as a program writes it.
type declared struct {
	Name, Symbol, Meaning   string
	Default, Min, Max, Step json.Number
	Whole                   *bool
}

func readIntroduction(line []byte, taken map[string]bool) (introduction, error) {
	var given struct {
		Protocol   *float64
		Name       string
		Ends       any
		Follows    any
		Parameters []declared
	}
	err := json.Unmarshal(decode(line), &given)
	switch {
	case given.Protocol != nil && *given.Protocol != protocol:
		return introduction{}, fmt.Errorf("it speaks protocol %v, and this antscope speaks %d; write \"protocol\": "+
			"%[2]d, or upgrade antscope", *given.Protocol, protocol)
	case err != nil:
		return introduction{}, explainJSON(err, line, `write {"protocol": 1, "name": "mine", "parameters": `+
			`[{"name": "q0", "default": 0.9, "min": 0, "max": 1}]}`)
	case given.Protocol == nil:
		return introduction{}, fmt.Errorf(`its first message, %s, lacks "protocol": 1; `+
			`a program introduces itself before it answers`, excerpt(line, 0))
	case len(given.Parameters) > maxParameters:
		return introduction{}, fmt.Errorf("it has %d parameters, and the limit is %d",
			len(given.Parameters), maxParameters)
	}
	intro := introduction{line: string(decode(line)), name: ownName(given.Name), ends: given.Ends == true}
	intro.follows, _ = given.Follows.(string)
	for _, d := range given.Parameters {
		p, err := d.parameter()
		if err != nil {
			return intro, fmt.Errorf("the parameter %q %w", plain(d.Name, 40), err)
		}
		if p.Name == solver.Wipe || p.Name == solver.EditCities || taken[p.Name] {
			p.Name = "my-" + p.Name
		}
		if slices.ContainsFunc(intro.parameters, func(other solver.Parameter) bool { return other.Name == p.Name }) {
			return intro, fmt.Errorf("two parameters are called %s; give each its own name", p.Name)
		}
		intro.parameters = append(intro.parameters, p)
		intro.ownNames = append(intro.ownNames, d.Name)
	}
	return intro, nil
}

// plain returns a program's text, made safe to show, in at most so many cells.
func plain(text string, width int) string {
	return ansi.Truncate(strings.TrimSpace(format.Printable(ansi.Strip(text))), width, "")
}

var (
	flagName = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_-]{0,39}$`)
	symbolOf = map[string]string{"alpha": "α", "beta": "β", "rho": "ρ", "q0": "q0", "q₀": "q0"}
)

// parameter checks a declaration. Its error reads on from the parameter's name.
func (d declared) parameter() (solver.Parameter, error) {
	p := solver.Parameter{
		Name:    d.Name,
		Label:   strings.NewReplacer("-", " ", "_", " ").Replace(d.Name),
		Symbol:  cmp.Or(symbolOf[d.Symbol], plain(d.Symbol, 4), symbolOf[d.Name]),
		Meaning: cmp.Or(plain(d.Meaning, 200), "A parameter of your program."),
	}
	if !flagName.MatchString(d.Name) {
		return p, errors.New(`needs a "name" that can be a flag: up to 40 letters, digits, - and _, ` +
			`with a letter first`)
	}
	for _, field := range []struct {
		name  string
		text  json.Number
		value *float64
	}{
		{"default", d.Default, &p.Default},
		{"min", d.Min, &p.Min},
		{"max", d.Max, &p.Max},
		{"step", cmp.Or(d.Step, "1"), &p.Step},
	} {
		value, err := field.text.Float64()
		*field.value = value
		if err != nil || math.Abs(value) > 1e15 {
			return p, fmt.Errorf("needs a number for %q, of at most 15 digits before the point", field.name)
		}
	}
	p.Whole = d.whole(p.Symbol)
	if d.Step == "" && !p.Whole && p.Max > p.Min {
		p.Step = format.RoundUp((p.Max-p.Min)/20, 1, 2, 5)
	}
	fraction := func(v float64) bool { return v != math.Trunc(v) }
	switch {
	case p.Min >= p.Max:
		return p, fmt.Errorf(`has a "min" of %v, which must be below its "max" of %v`, p.Min, p.Max)
	case p.Default < p.Min || p.Default > p.Max:
		return p, fmt.Errorf(`has a "default" of %v, outside its range of %s`, p.Default, p.Range())
	case p.Step <= 0:
		return p, fmt.Errorf(`has a "step" of %v, which must be above 0`, p.Step)
	case p.Whole && slices.ContainsFunc([]float64{p.Default, p.Min, p.Max, p.Step}, fraction):
		return p, errors.New(`is "whole", so its "default", "min", "max" and "step" must be whole numbers`)
	}
	return p, nil
}

// whole reports whether a parameter takes only whole numbers. Unless it says, it does if it has a
// step or counts the ants, all its numbers are written without a point, and it is no exponent.
func (d declared) whole(symbol string) bool {
	if d.Whole != nil {
		return *d.Whole
	}
	numbers := string(d.Default + d.Min + d.Max + d.Step)
	return (d.Step != "" || d.Name == "ants") && !strings.ContainsAny(numbers, ".eE") && symbol != "α" && symbol != "β"
}
