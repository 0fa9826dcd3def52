package ui

import (
	"slices"

	"github.com/antscope/antscope/solver"
)

func (m *model) askSolver() {
	var options, unfit []option
	for _, a := range solver.Algorithms() {
		if a.Solves(m.session.instance) == nil {
			options = append(options, option{a.Name, a.Summary})
		} else {
			unfit = append(unfit, option{a.Name, "not for this instance"})
		}
	}
	options = append(options, unfit...)
	p := &picker{
		title: "Choose a solver", prompt: newPrompt("type to narrow the list"), pick: (*model).switchSolver,
		list: func(typed string) []option { return matching(options, typed) },
	}
	p.refresh()
	p.cursor = max(slices.IndexFunc(options, func(o option) bool { return o.name == m.session.algorithm().Name }), 0)
	m.dialog = p
}

// switchSolver starts another algorithm, at its own defaults, on the same instance with the same seed.
func (m *model) switchSolver(name string) {
	if name == m.session.snapshot.Algorithm.Name {
		m.dialog = nil
		return
	}
	j := m.nextJob(m.session)
	j.Config.Algorithm, j.Config.Parameters, j.Config.Schedule = name, nil, nil
	if !m.failed(m.begin(j, m.session.atlas)) {
		m.dialog = nil
	}
}
