package sweep

import (
	"errors"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/message"
)

func (m *model) askFolder() message.Msg {
	return dialog.Show(dialog.NewPicker("Write the trials, tables and plots", "a new folder", nil, 0, m.write))
}

// write puts the trials so far, with their tables and plots, in the folder that the user has typed.
func (m *model) write(typed string) message.Msg {
	path := dialog.ExpandHome(strings.TrimSpace(typed))
	if path == "" {
		return message.Fail(errors.New("type a name for the folder, or press esc"))
	}
	trials := m.work.Trials()
	if len(trials) == 0 {
		return message.Fail(errors.New("no trial has finished yet; try again in a moment"))
	}
	save := func() message.Msg {
		folder := study.Folder(path)
		kept, err := folder.Adopt(m.work.Plan, trials)
		if err != nil {
			return message.Fail(err)
		}
		if _, err := folder.Publish(m.work.Plan, kept); err != nil {
			return message.Fail(err)
		}
		notice := message.Say("Wrote %s to %s.", format.Count(len(trials), "trial", "trials"), path)
		return message.Sequence{wrote{model: m, trials: len(trials)}, notice}
	}
	return message.Sequence{dialog.Close{}, message.Say("Writing %s…", path), message.Save(save)}
}
