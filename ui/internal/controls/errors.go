package controls

import (
	"errors"

	"github.com/antscope/antscope/internal/live"
)

// waysOut holds what the user can do about each refusal.
var waysOut = map[live.Reason]string{
	live.CannotContinue: "to run yours again, give it with --program",
	live.CannotSteer:    "--program gives it more say",
	live.CannotRewind:   "n starts it again",
	live.CannotFork:     "`antscope compare` with --vary races two configurations of it",
	live.CannotEdit:     "press s for another solver to edit them, and then come back",
	live.HasFailed:      "edit it, and press n",
	live.FilesEdited:    "press n first",
	live.NotAnswering:   "try again then, or press n to restart it",
	live.ShownAsSaved:   "press n to start it anew, and then add seeds",
	live.TooMany:        "press esc to keep the chosen one",
}

// Describe returns the text of an error. To a refusal it adds the way out, with its keys.
func Describe(err error) string {
	var refused *live.RefusedError
	if errors.As(err, &refused) {
		return err.Error() + "; " + waysOut[refused.Reason]
	}
	return err.Error()
}
