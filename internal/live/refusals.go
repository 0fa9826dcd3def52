package live

import (
	"errors"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/program"
)

// Refusal says why a user's program keeps the stage from meeting a request, or returns nil.
func (st *Runs) Refusal(request tea.Msg) error {
	i := slices.IndexFunc(st.sides, (*Configuration).external)
	if i < 0 {
		return nil
	}
	goesOn := is[Step](request) || is[RunTo](request) || is[Pause](request) && !request.(Pause).Paused
	manySeeds := is[Seeds](request) && request.(Seeds) > 1
	switch name := st.sides[i].Snapshot.Algorithm.Name; st.sides[i].Job.Config.External.(type) {
	case *program.Saved:
		if goesOn || manySeeds || changesCourse(request) || is[Set](request) || is[Restart](request) {
			return errors.New("this is the end of a saved run, which never starts a program; to run yours again, give it with --program")
		}
		return nil
	case *program.Stream:
		if manySeeds || changesCourse(request) || is[Switch](request) || is[Open](request) {
			return errors.New("antscope only reads these tours, and cannot steer the program that prints them; --program gives it more say")
		}
		return nil
	default:
		if goesOn && st.chosen.Failure != nil {
			return fmt.Errorf("%s has failed; edit it, and press n", name)
		}
		if is[Rewind](request) {
			return fmt.Errorf("%s keeps its state in a process of its own, which cannot be taken back; n starts it again", name)
		}
	}
	if manySeeds && slices.ContainsFunc(st.sides, (*Configuration).edited) {
		return errors.New("your program has been edited since this run began, and two versions are never mixed; press n first")
	}
	return st.chosen.refusal(request)
}

func changesCourse(request tea.Msg) bool {
	return is[Fork](request) || is[Rewind](request) || is[Wipe](request) || is[Edit](request)
}

func (s *Configuration) edited() bool {
	p, ok := s.Job.Config.External.(*program.Program)
	return ok && p.Edited() != ""
}

func (s *Configuration) refusal(request tea.Msg) error {
	switch name := s.Snapshot.Algorithm.Name; {
	case s.external() && is[Fork](request):
		return fmt.Errorf("%s keeps its state in a process of its own, which cannot be forked; `antscope compare` with --vary races two settings of it", name)
	case s.external() && is[Edit](request):
		return fmt.Errorf("%s is given its cities once, at the start; press s for another solver to edit them, and then come back", name)
	}
	return nil
}
