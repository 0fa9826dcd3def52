package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// seedsByID returns the seeds that the plan has of each case.
func (p *Plan) seedsByID() map[string]Seeds {
	seeds := map[string]Seeds{}
	for _, c := range p.Cases {
		seeds[c.ID] = seeds[c.ID].union(c.Seeds)
	}
	return seeds
}

// covers reports whether the plan asks for every trial of another.
func (p *Plan) covers(other *Plan) bool {
	ours := p.seedsByID()
	for _, c := range other.Cases {
		if ours[c.ID].union(c.Seeds).count() > ours[c.ID].count() {
			return false
		}
	}
	return true
}

// hasCasesOf reports whether the plan has every case of another, with whatever seeds.
func (p *Plan) hasCasesOf(other *Plan) bool {
	ours := p.seedsByID()
	return !slices.ContainsFunc(other.Cases, func(c Case) bool { return ours[c.ID] == nil })
}

// union returns a plan with the trials of this one and of a later one, presented as the later one asks.
// If the later one has all the cases, the union has its order and its names. Otherwise its new cases come last.
// The error says how this plan differs from the later one, if the two cannot be one study.
func (p *Plan) union(later *Plan) (*Plan, error) {
	if err := p.conflict(later); err != nil {
		return nil, err
	}
	first := p
	second := later
	if later.hasCasesOf(p) {
		first, second = second, first
	}
	u := &Plan{
		Version:      planVersion,
		Seed:         min(p.Seed, later.Seed),
		TrialsAdded:  p.TrialsAdded || later.TrialsAdded,
		Commands:     p.commandsWith(later),
		Presentation: later.Presentation,
		Instances:    slices.Clone(first.Instances),
		Cases:        slices.Clone(first.Cases),
	}
	u.appendNewCases(second)
	before := p.seedsByID()
	asked := later.seedsByID()
	total := 0
	for i, c := range u.Cases {
		seeds := asked[c.ID]
		if seeds == nil {
			seeds = before[c.ID]
		} else if before[c.ID] != nil {
			seeds = seeds.union(before[c.ID])
			u.TrialsAdded = u.TrialsAdded || seeds.count() > before[c.ID].count()
		}
		u.Cases[i].Seeds = seeds
		u.Trials = max(u.Trials, seeds.count())
		total += seeds.count()
	}
	if total > MaxTrials {
		return nil, fmt.Errorf("together they have over %d trials", MaxTrials)
	}
	return u, nil
}

// appendNewCases adds the cases of another plan that this one lacks, and their instances.
func (p *Plan) appendNewCases(other *Plan) {
	known := p.seedsByID()
	for _, c := range other.Cases {
		if known[c.ID] != nil {
			continue
		}
		instance := other.Instances[c.Instance]
		c.Instance = slices.IndexFunc(p.Instances, func(ours Instance) bool { return ours.Digest == instance.Digest })
		if c.Instance < 0 {
			c.Instance = len(p.Instances)
			p.Instances = append(p.Instances, instance)
		}
		p.Cases = append(p.Cases, c)
	}
	slices.SortStableFunc(p.Cases, func(a, b Case) int { return cmp.Compare(a.Instance, b.Instance) })
}

// commandsWith returns the commands that ask for the trials of this plan and of a later one,
// or nil if some are unknown.
func (p *Plan) commandsWith(later *Plan) []string {
	switch {
	case later.Commands != nil && later.covers(p) && strings.Contains(later.Commands[0], " --seed "):
		return later.Commands
	case p.covers(later):
		return p.Commands
	case p.Commands == nil || later.Commands == nil:
		return nil
	}
	commands := slices.Clone(p.Commands)
	for _, command := range later.Commands {
		if !slices.Contains(commands, command) {
			commands = append(commands, command)
		}
	}
	return commands
}
