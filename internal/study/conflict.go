package study

import (
	"errors"
	"fmt"
	"maps"
	"slices"
)

// conflict says how the plan differs from a later one, if their results would mislead side by side.
func (p *Plan) conflict(later *Plan) error {
	for _, check := range []func(a, b *Plan) error{
		programConflict, engineConflict, instanceConflict, budgetConflict, labelConflict, lackOfOverlap,
	} {
		if err := check(p, later); err != nil {
			return err
		}
	}
	return nil
}

func engineConflict(a, b *Plan) error {
	ours := a.engines()
	theirs := b.engines()
	for _, name := range slices.Sorted(maps.Keys(ours)) {
		if other, has := theirs[name]; has && other != ours[name] {
			return fmt.Errorf("engine version %d of %s, not %d, and engines are never mixed", ours[name], name, other)
		}
	}
	return nil
}

// instanceConflict finds a name that would stand for two instances.
func instanceConflict(a, b *Plan) error {
	for _, ours := range a.Instances {
		kept := slices.ContainsFunc(b.Instances, func(theirs Instance) bool { return theirs.Digest == ours.Digest })
		if !kept && b.instanceNamed(ours.Name) >= 0 {
			return fmt.Errorf("its %s has other cities or distances, or was read with other flags", ours.Name)
		}
	}
	return nil
}

// budgetConflict finds that the plans have no stop rule in common.
func budgetConflict(a, b *Plan) error {
	ours := map[string]bool{}
	for _, c := range a.Cases {
		ours[c.Stop.Flags()] = true
	}
	if slices.ContainsFunc(b.Cases, func(c Case) bool { return ours[c.Stop.Flags()] }) {
		return nil
	}
	return fmt.Errorf("stopped by %s, not %s", a.Cases[0].Stop.Flags(), b.Cases[0].Stop.Flags())
}

// labelConflict finds a label that would stand for two configurations. A published experiment
// may set a parameter for one instance alone, so its labels are compared only on the same instance.
func labelConflict(a, b *Plan) error {
	if b.hasCasesOf(a) { // The union has the labels of b alone.
		return nil
	}
	inA := a.seedsByID()
	byLabel := map[string][]Case{}
	for _, c := range a.Cases {
		byLabel[c.Label] = append(byLabel[c.Label], c)
	}
	for _, theirs := range b.Cases {
		if inA[theirs.ID] != nil {
			continue
		}
		for _, ours := range byLabel[theirs.Label] {
			sameInstance := a.Instances[ours.Instance].Digest == b.Instances[theirs.Instance].Digest
			if sameInstance || a.Title == "" && !ours.sameConfiguration(theirs) {
				return ours.difference(theirs)
			}
		}
	}
	return nil
}

// sameConfiguration reports whether two cases differ in nothing but their instances, and the initial tours on them.
func (c Case) sameConfiguration(other Case) bool {
	if c.Initial != "" && other.Initial != "" {
		c.Initial = other.Initial
	}
	return c.normalised().work() == other.normalised().work()
}

// difference says how a case differs from another that has its label.
func (c Case) difference(other Case) error {
	switch {
	case c.Algorithm != other.Algorithm:
		return fmt.Errorf("its row %s is of %s, not %s", c.Label, c.Algorithm, other.Algorithm)
	case c.beyond() != other.beyond():
		return fmt.Errorf("%s with --beyond %s, not %s", c.Algorithm, c.beyond(), other.beyond())
	case c.Stop.Flags() != other.Stop.Flags():
		return fmt.Errorf("stopped by %s, not %s", c.Stop.Flags(), other.Stop.Flags())
	case c.Initial != other.Initial:
		return errors.New("another --initial")
	}
	return fmt.Errorf("its row %s has other parameters; --row gives these a label of their own", c.Label)
}

// lackOfOverlap finds that the plans share neither an instance nor an algorithm, or are two published experiments.
func lackOfOverlap(a, b *Plan) error {
	if a.Title != b.Title && a.Title != "" && !b.hasCasesOf(a) {
		return errors.New(a.Title)
	}
	ours := map[string]bool{}
	for _, c := range a.Cases {
		ours[c.Algorithm] = true
		ours[a.Instances[c.Instance].Digest] = true
	}
	overlaps := func(c Case) bool { return ours[c.Algorithm] || ours[b.Instances[c.Instance].Digest] }
	if slices.ContainsFunc(b.Cases, overlaps) {
		return nil
	}
	return errors.New("of other algorithms on other instances")
}
