package live

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// This file has what the stage does besides for a user's program: it starts the latest version, and follows the log.

const (
	logTime = time.Second / 5 // How often a log is looked at, as it can grow while the run stands still.
	stuck   = 3 * time.Second // How long input waits for a program.
)

// What the stage tells itself. Those of an earlier feed are ignored.
type (
	logDue struct{ feed *feed }
	// reloaded is a request that has waited for programs to introduce themselves again.
	reloaded struct {
		feed    *feed
		request tea.Msg
		fresh   map[solver.External]program.Source
		err     error
	}
)

// Log returns that of the seed on the map, or nil unless its tours come from a program.
func (s *Configuration) Log() *program.Log { return s.seeds[s.shown].log }

func (s *Configuration) external() bool { return s.Job.Config.External != nil }

// host is meet, where there may be programs.
func (st *Runs) host(msg tea.Msg) tea.Msg {
	if err := st.Refusal(msg); err != nil {
		return err
	}
	switch msg := msg.(type) {
	case Restart, Open:
		var sources []solver.External
		for _, s := range st.sides {
			if _, isProgram := s.Job.Config.External.(*program.Program); isProgram || s.external() && is[Restart](msg) {
				sources = append(sources, s.Job.Config.External)
			}
		}
		if sources != nil {
			return st.reload(msg, sources...)
		}
	case Switch:
		if own, ok := st.OwnProgram(); ok && own.Name == msg.Algorithm && !st.chosen.external() {
			return st.reload(msg, own.External)
		}
	case reloaded:
		return st.meetReloaded(msg)
	case Replaced:
		return st.followLogs(st.feed)
	case logDue:
		return st.followLogs(msg.feed)
	}
	return st.meet(msg)
}

func is[T any](msg tea.Msg) bool {
	_, ok := msg.(T)
	return ok
}

// OwnProgram returns the program that the stage was opened with, if it was.
func (st *Runs) OwnProgram() (solver.Algorithm, bool) {
	a, _ := st.opened.Config.Describe()
	_, ok := a.External.(*program.Program)
	return a, ok
}

// reload meets a request once some programs have introduced themselves again, as they may have been edited.
func (st *Runs) reload(request tea.Msg, sources ...solver.External) tea.Msg {
	r := reloaded{feed: st.feed, request: request, fresh: map[solver.External]program.Source{}}
	return Sequence{Say("Starting afresh…"), Work(func() tea.Msg {
		for _, old := range sources {
			if r.fresh[old] == nil && r.err == nil {
				r.fresh[old], r.err = old.(program.Source).Afresh(st.ctx)
			}
		}
		return r
	})}
}

func (st *Runs) meetReloaded(r reloaded) tea.Msg {
	switch {
	case r.feed != st.feed:
		return nil
	case r.err != nil:
		return st.chosen.fail(r.err)
	}
	if request, ok := r.request.(Switch); ok {
		return Sequence{Notice{}, st.switchTo(request.Algorithm, r.fresh[st.opened.Config.External])}
	}
	before := st.sides
	for _, s := range before {
		if fresh, ok := r.fresh[s.Job.Config.External]; ok {
			s.Job.Config.External = fresh
		}
	}
	answer := st.meet(r.request)
	for i, s := range st.sides {
		if is[Restart](r.request) && s != before[i] && s.external() {
			s.restarted = true
			s.Earlier = before[i].Earlier
			if before[i].Snapshot.Tour != nil {
				s.Earlier = before[i].Snapshot
			}
		}
	}
	return Sequence{Notice{}, answer}
}

// adapted returns a program's configuration without the values that an edit of it has made invalid.
func adapted(config solver.Config) solver.Config {
	a, _ := config.Describe()
	if a.External == nil {
		return config
	}
	invalid := func(c solver.Command) bool {
		p, err := a.Parameter(c.Name)
		if err == nil {
			_, err = c.ValueAt(p, c.Until)
		}
		return err != nil
	}
	maps.DeleteFunc(config.Parameters, func(name, value string) bool { return invalid(solver.Command{Name: name, Value: value}) })
	config.Algorithm = a.Name
	config.Schedule = slices.DeleteFunc(slices.Clone(config.Schedule), invalid)
	return config
}

// followLogs tells of new warnings, and frees the input from a program that does not answer.
func (st *Runs) followLogs(f *feed) tea.Msg {
	if f != st.feed || !slices.ContainsFunc(st.sides, (*Configuration).external) {
		return nil
	}
	news := Sequence{Timer{Delay: logTime, Then: logDue{f}}}
	for _, s := range st.sides {
		if s.Log() == nil || s.Failure != nil {
			continue
		}
		if warnings := s.Log().Warnings(); len(warnings) > 0 && !slices.Contains(s.told, warnings[len(warnings)-1].Text) && len(s.told) < 5 {
			s.told = append(s.told, warnings[len(warnings)-1].Text)
			news = append(news, Warned(s.told[len(s.told)-1]))
		}
	}
	if f.waiting != nil && time.Since(f.asked) > stuck {
		f.waiting = nil
		news = append(news, errors.New("that must wait for your program to finish its iteration; try again then, or press n to restart it"))
	}
	return news
}

// outlivesFailure reports whether the stage stays although its run has failed.
// It does for a program that has been restarted, whose author is at work on it.
func (st *Runs) outlivesFailure() bool { return st.Single() && st.chosen.restarted }

// noteFailure returns the news that the run has failed, once.
func (st *Runs) noteFailure() tea.Msg {
	s := st.chosen
	if !s.failed() || s.Failure != nil {
		return nil
	}
	_, s.Failure = s.run().Wait()
	return s.fail(s.Failure)
}

// fail puts an error in the side's log, if it has one, and returns the news of it.
func (s *Configuration) fail(err error) Failed {
	cause, _, _ := strings.Cut(err.Error(), "\n")
	if _, isProgram := s.Job.Config.External.(*program.Program); isProgram {
		s.Log().Fail(err)
		s.told = append(s.told, cause)
	}
	return Failed(cause)
}
