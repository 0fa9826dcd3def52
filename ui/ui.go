// Package ui is antscope's screen. It serves the antscope command, and takes only
// that command's internal types: programs should use packages instances and solver.
package ui

import (
	"context"
	"errors"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/job"
)

// Watch shows a job live until the user quits or ctx ends, and returns the run that was then on screen.
func Watch(ctx context.Context, show job.Show) ([]job.Result, error) {
	j, display := show.Jobs[0], show.Display
	j.Config.Paused = display.Paused
	theme, traits := detectTheme(&display)
	m, err := newModel(ctx, j, display, theme)
	if err != nil {
		return nil, err
	}
	m.typedAhead = traits.Typed
	options := []tea.ProgramOption{tea.WithAltScreen(), tea.WithContext(ctx), tea.WithoutSignalHandler()}
	if !display.NoMouse {
		options = append(options, tea.WithMouseCellMotion())
	}
	_, screenErr := tea.NewProgram(m, options...).Run()
	result, err := m.session.end()
	if screenErr != nil && ctx.Err() == nil {
		err = errors.Join(err, fmt.Errorf("the live view failed: %w; `antscope solve` runs without it", screenErr))
	}
	return []job.Result{result}, err
}
