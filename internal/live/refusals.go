package live

import (
	"fmt"
	"slices"
)

// A Reason says why a command is refused.
type Reason int

// The reasons.
const (
	CannotContinue Reason = iota // It is the end of a saved run, whose algorithm is not here.
	CannotSteer                  // Its tours are only read.
	CannotRewind
	CannotFork
	CannotEdit
	HasFailed    // The algorithm has failed, and must be reloaded.
	FilesEdited  // New seeds would run another version of the algorithm.
	NotAnswering // The algorithm has not finished its iteration for a long time.
	ShownAsSaved // The end of a saved run is on show, and not a run.
	TooMany      // There are [MaxConfigurations] already.
)

// A RefusedError says that a command cannot be carried out on the runs that are on show.
// Its text has only the cause. The way out depends on the user interface, which adds it.
type RefusedError struct {
	Reason    Reason
	Algorithm string
}

func (e *RefusedError) Error() string {
	switch e.Reason {
	case CannotContinue:
		return "this is the end of a saved run, which never starts a program"
	case CannotSteer:
		return "antscope only reads these tours, and cannot steer the program that prints them"
	case CannotRewind:
		return e.Algorithm + " keeps its state in a process of its own, which cannot be taken back"
	case CannotFork:
		return e.Algorithm + " keeps its state in a process of its own, which cannot be forked"
	case CannotEdit:
		return e.Algorithm + " is given its cities once, at the start"
	case HasFailed:
		return e.Algorithm + " has failed"
	case FilesEdited:
		return "your program has been edited since this run began, and two versions are never mixed"
	case NotAnswering:
		return "that must wait for your program to finish its iteration"
	case ShownAsSaved:
		return "this run is shown as it was saved"
	case TooMany:
		return fmt.Sprintf("there is room for %d configurations", MaxConfigurations)
	}
	return e.Algorithm + " cannot do that"
}

func (c *Configuration) refuse(reason Reason) error {
	return &RefusedError{Reason: reason, Algorithm: c.Snapshot.Algorithm.Name}
}

// Refusal returns the [RefusedError] that a command would get, or nil.
func (r *Runs) Refusal(cmd Command) error {
	for _, c := range r.configurations {
		if err := c.refusal(cmd, c == r.chosen); err != nil {
			return err
		}
	}
	if _, forks := cmd.(Fork); forks && len(r.configurations) >= MaxConfigurations {
		return r.chosen.refuse(TooMany)
	}
	if addsSeeds(cmd) && slices.ContainsFunc(r.configurations, (*Configuration).filesEdited) {
		return r.chosen.refuse(FilesEdited)
	}
	return nil
}

// refusal checks a command against the capabilities of one configuration.
func (c *Configuration) refusal(cmd Command, chosen bool) error {
	switch {
	case !c.Can.Continue && (advances(cmd) || steers(cmd) || is[Set](cmd) || is[Restart](cmd)):
		return c.refuse(CannotContinue)
	case c.Can.Continue && !c.Can.Start && (steers(cmd) || is[Switch](cmd) || is[Open](cmd)):
		return c.refuse(CannotSteer)
	case c.Failure != nil && advances(cmd):
		return c.refuse(HasFailed)
	case !c.Can.Rewind && is[Rewind](cmd):
		return c.refuse(CannotRewind)
	case chosen && !c.Can.Fork && is[Fork](cmd):
		return c.refuse(CannotFork)
	case chosen && !c.Can.Edit && is[Edit](cmd):
		return c.refuse(CannotEdit)
	}
	return nil
}

func is[T Command](c Command) bool {
	_, ok := c.(T)
	return ok
}

// advances reports whether a command asks for more iterations.
func advances(c Command) bool {
	if pause, ok := c.(Pause); ok {
		return !pause.Paused
	}
	return is[Step](c) || is[RunTo](c)
}

// steers reports whether a command needs more of an algorithm than its next tours.
func steers(c Command) bool {
	return addsSeeds(c) || is[Fork](c) || is[Rewind](c) || is[Wipe](c) || is[Edit](c)
}

func addsSeeds(c Command) bool {
	seeds, ok := c.(Seeds)
	return ok && seeds.Count > 1
}
