package study

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// This file deals with studies that an earlier release began.

// migrateFrom1 fills in what format version 1 did not store. Its one engine was the first of every algorithm.
// The file stays as it is, so that the release which wrote it can still go on with it.
func (p *Plan) migrateFrom1() {
	for i := range p.Cases {
		p.Cases[i].Engine = 1
		p.Cases[i].keepDefaultOfFormat1()
	}
}

// keepDefaultOfFormat1 sets a parameter whose default has changed, unless it is set. It returns it as a flag, or "".
func (v *Configuration) keepDefaultOfFormat1() string {
	name, value, changed := job.DefaultInFormat1(v.Algorithm)
	if _, set := v.Parameters[name]; set || !changed {
		return ""
	}
	v.Parameters = with(v.Parameters, map[string]string{name: value})
	return "--" + name + " " + value
}

// Follow makes a plan the one in the folder, if the same command would have given that in the
// release that began it: with its engines and its defaults. It returns a note for each default that it keeps.
func (f Folder) Follow(p *Plan) (notes []string) {
	stored, err := f.Plan()
	if err != nil || stored == nil || len(stored.Cases) != len(p.Cases) {
		return nil
	}
	followed := *p
	followed.Cases = slices.Clone(p.Cases)
	for i := range followed.Cases {
		c := &followed.Cases[i]
		c.Engine = stored.Cases[i].Engine
		if earlier := c.Program.withoutImports(stored.Cases[i].Program); earlier != nil {
			c.Program = earlier
			note := fmt.Sprintf("%s was begun without a record of the modules that `%s` imports; "+
				"if they have changed since, start again in another folder", f, earlier.Command)
			if !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
		if stored.Version > 1 {
			continue
		}
		flag := c.keepDefaultOfFormat1()
		note := fmt.Sprintf("%s was begun when %s had %s by default, and keeps that", f, c.Algorithm, flag)
		if flag != "" && !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	if followed.ID() != stored.ID() {
		return nil
	}
	*p = followed
	return notes
}

// currentEngine returns this version's engine of the algorithm, or 0 if it lacks that. A program has a digest instead.
func (v Configuration) currentEngine() int {
	if v.Program != nil {
		return 1
	}
	a, _ := solver.Find(v.Algorithm)
	if a.Name == "" {
		return 0
	}
	return a.Engine
}

// outdated says how a cell's engine differs from this version's, or returns "".
func (c Case) outdated() string {
	name := format.Printable(c.Algorithm)
	switch current := c.currentEngine(); current {
	case c.Engine:
		return ""
	case 0:
		return fmt.Sprintf("the trials of %s are of an algorithm that this antscope lacks", name)
	default:
		return fmt.Sprintf("the trials of %s are of its engine version %d, and this antscope has %d", name, c.Engine, current)
	}
}

// Outdated returns a note for each algorithm whose trials this version would not repeat.
func (p *Plan) Outdated() (notes []string) {
	for _, c := range p.Cases {
		if note := c.outdated(); note != "" && !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	return notes
}

// CanRun returns an error if some trials belong with those of another engine than this version has.
func (p *Plan) CanRun(slots []Slot) error {
	reasons := make([]string, len(p.Cases))
	for i, c := range p.Cases {
		reasons[i] = c.outdated()
	}
	for _, slot := range slots {
		if reason := reasons[slot.Case]; reason != "" {
			return fmt.Errorf("engines are never mixed: %s; finish the study with the antscope that began it, or start it again in another folder with --out", reason)
		}
	}
	return nil
}
