// Package ui is antscope's screen. It serves the antscope command, and takes only
// that command's internal types: programs should use packages instances and solver.
package ui

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/job"
)

// Watch shows jobs live until the user quits or ctx ends. It returns the runs that were then on screen, the chosen one first.
func Watch(ctx context.Context, show job.Show) ([]job.Result, error) {
	theme, traits := detectTheme(&show.Display)
	runs, stop := context.WithCancel(context.WithoutCancel(ctx))
	defer stop()
	m, err := newModel(runs, show, theme)
	if err != nil {
		return nil, err
	}
	typed, _, _ := strings.Cut(traits.Typed, "\x1b")
	m.command(func() tea.Msg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(typed)} })
	options := []tea.ProgramOption{tea.WithAltScreen(), tea.WithContext(ctx), tea.WithoutSignalHandler()}
	if !show.NoMouse {
		options = append(options, tea.WithMouseCellMotion())
	}
	if _, err = tea.NewProgram(m, options...).Run(); ctx.Err() != nil {
		err = nil
	} else if err != nil {
		err = fmt.Errorf("the live view failed: %w; `antscope solve` runs without it", err)
	}
	results, runErr := m.end()
	return results, errors.Join(runErr, err)
}

func (m *model) end() (results []job.Result, err error) {
	for _, s := range m.stage.sides {
		r, runErr := s.end()
		r.Job.Label = m.sideName(s)
		results, err = slices.Insert(results, len(results)*one(s != m.session), r), errors.Join(err, runErr)
	}
	if m.abandoned || m.hidesRun() {
		return nil, err
	}
	return results, err
}

// hidesRun reports whether the stage holds only a backdrop that the user has not seen at work.
func (m *model) hidesRun() bool {
	_, bridge := m.mode.(*bridgeView)
	e, editing := m.mode.(*editor)
	return (bridge || editing && e.blank) && (m.opened.Menu || m.session.snapshot.Iteration == 0)
}
