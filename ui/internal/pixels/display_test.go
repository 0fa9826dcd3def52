package pixels

import (
	"errors"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/dev/ptyrun"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A show is a program that draws one picture, and panics on any message that is a string.
type show struct {
	display *Display
	canvas  cells.Canvas
}

func (*show) Init() tea.Cmd { return nil }

func (s *show) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if cause, ok := msg.(string); ok {
		panic(cause)
	}
	return s, nil
}

func (s *show) View() string {
	s.display.Show(scene(&s.canvas, 1, false).grid, ink.Palette{}, false)
	return ""
}

func TestAPanicLeavesNoImage(t *testing.T) {
	out, err := os.Create(filepath.Join(t.TempDir(), "terminal"))
	if err != nil {
		t.Fatal(err)
	}
	defer out.Close()
	stored := func() int {
		shown := ptyrun.NewScreen(60, 20)
		_, _ = shown.WriteString(fixture.Read(t, out.Name()))
		return shown.Stored()
	}
	display := New(out, nil, display.Kitty)
	program := tea.NewProgram(&show{display: display}, tea.WithOutput(display), tea.WithInput(nil), tea.WithAltScreen())
	go display.Run(t.Context(), func(Mode) {
		go func() {
			for stored() == 0 {
				time.Sleep(10 * time.Millisecond)
			}
			program.Send("on purpose")
		}()
	})
	if _, err := program.Run(); !errors.Is(err, tea.ErrProgramPanic) || stored() > 0 {
		t.Errorf("it ended with %v, and %d images", err, stored())
	}
}

func TestPixelsNeedAClearYes(t *testing.T) {
	for replies, want := range map[string]answers{
		"\x1b[?62;4;22c \x1b[6;20;10t \x1b[?1;0;16S \x1b[0n": {all: true, sixel: true, device: "\x1b[?62;4;22c", cell: image.Pt(10, 20), registers: 16},
		"\x1b[?64;1;42;14c \x1b_Gi=31;ENOTSUPPORTED\x1b\\":   {device: "\x1b[?64;1;42;14c"},
		"\x1b_Gi=31;OK\x1b\\ \x1b[?1;3;0S \x1b[6;0;0t":       {kitty: true},
	} {
		var got answers
		for reply := range strings.FieldsSeq(replies) {
			got.learn(reply)
		}
		if got != want {
			t.Errorf("%q gives %+v", replies, got)
		}
	}
}

func TestKonsoleIsNotSentSixel(t *testing.T) {
	const named = "\x1bP>|Konsole 25.04.1\x1b\\"
	for _, c := range []struct {
		replies []string
		want    bool
	}{
		{[]string{konsole}, false},
		{[]string{named, "\x1b[?62;1;4;52c"}, false},
		{[]string{"\x1bP>|XTerm(379)\x1b\\", konsole}, true},
		{[]string{xtermJS, "\x1b[>0;276;0c"}, true},
	} {
		var got answers
		for _, reply := range c.replies {
			got.learn(reply)
		}
		if got.prefersSixel() != c.want {
			t.Errorf("%q gives %+v", c.replies, got)
		}
	}
}
