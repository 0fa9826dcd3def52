package solver

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/solver/internal/core"
)

// ValueAt returns the value that a command has given its parameter, p, once so many iterations are done.
//
// A gradual change follows a straight line. On the way, its values are rounded to
// six digits, which a screen can show, or to whole numbers if p takes only those.
func (c Command) ValueAt(p Parameter, iteration int) (float64, error) {
	if c.Until == 0 {
		return p.Parse(c.Value)
	}
	first, last, ok := strings.Cut(c.Value, "..")
	switch {
	case p.Choices != nil:
		return 0, fmt.Errorf("%s cannot change gradually, as it is %s", p.Name, p.Range())
	case !ok:
		return 0, fmt.Errorf("a gradual change of %s needs two values, as FROM..TO, not %q", p.Name, c.Value)
	case c.Until <= c.At:
		return 0, fmt.Errorf("a gradual change that begins at iteration %d must end later, not at %d", c.At, c.Until)
	}
	from, err := p.Parse(first)
	if err != nil {
		return 0, err
	}
	to, err := p.Parse(last)
	switch {
	case err != nil || iteration >= c.Until:
		return to, err
	case iteration <= c.At:
		return from, nil
	}
	value := from + float64((to-from)*float64(iteration-c.At))/float64(c.Until-c.At)
	if p.Whole {
		return math.Round(value), nil
	}
	value, err = strconv.ParseFloat(strconv.FormatFloat(value, 'g', 6, 64), 64)
	return min(max(value, min(from, to)), max(from, to)), err
}

func (p *plan) checkGradual(c Command) error {
	if c.Name == Wipe || c.Name == EditCities {
		return fmt.Errorf("only a parameter can change gradually, and %s is none", c.Name)
	}
	parameter, err := p.algorithm.Parameter(c.Name)
	if err != nil {
		return err
	}
	for _, end := range []int{c.At, c.Until} {
		value, err := c.ValueAt(parameter, end)
		if err != nil {
			return err
		}
		if err := core.Fits(parameter, value, p.instance.Len()); err != nil {
			return err
		}
	}
	return nil
}

// beginGradual logs a gradual change as one, however long it takes, and takes its first step.
func (d *driver) beginGradual(c Command) {
	s := d.values[d.values.Index(c.Name)]
	d.log(Change{Command: c, Previous: s.Format(s.Value)})
	d.gradual = append(d.gradual, c)
	d.advanceGradual()
}

// advanceGradual brings the parameters that are changing gradually up to the present iteration.
func (d *driver) advanceGradual() {
	for _, c := range d.gradual {
		s := &d.values[d.values.Index(c.Name)]
		value, _ := c.ValueAt(s.Parameter, d.progress.Iteration)
		if value != s.Value {
			s.Value = value
			d.setParameter(c.Name, value)
		}
	}
	d.gradual = slices.DeleteFunc(d.gradual, func(c Command) bool { return c.Until <= d.progress.Iteration })
}

// cutsGradualShort reports whether setting a parameter now ends a gradual change that is in the log.
func (d *driver) cutsGradualShort(name string) bool {
	for _, c := range slices.Backward(d.changes) {
		if c.Name == name && !c.Automatic {
			return c.Until > d.progress.Iteration
		}
	}
	return false
}
