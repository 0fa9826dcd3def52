package importer

import (
	"errors"
	"fmt"
	"image"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

// towns is refused for its line 5, and does not say which columns are the coordinates.
const towns = "Spring round\nStop,Kind,North,East\nOslo,depot,59.91,10.75\nBergen,shop,60.39,5.32\n" +
	"Hamar,shop,tbd,11.07\nBodø,shop,67.28,14.40\nAlta,shop,69.97,23.27\n"

func newRig(t *testing.T, data string) *screentest.Rig {
	path := fixture.Write(t, "table.csv", data)
	file, err := instances.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	r := screentest.New(t, []screen.Entry{Entry}, screentest.NewJob(t, "circle:8", "acs"))
	r.Send(screen.Import{Source: path, File: file, Attempt: file.Try(instances.Options{})})
	return r
}

// press presses the keys that some words name, and types any other words.
func press(r *screentest.Rig, words string) {
	for word := range strings.FieldsSeq(words) {
		r.Press(strings.Replace(word, "space", " ", 1))
	}
}

func TestKeysGiveTheFlagsThatDoTheSame(t *testing.T) {
	for keys, want := range map[string]string{
		"space":                                 "--lines 1:4,6:",
		"a":                                     "--lines 1:4,6:",
		"up ]":                                  "--lines 1:4",
		"down [":                                "--lines 6:",
		"space home down [ end up ]":            "--lines 2:4,6",
		"L 2:4 enter":                           "--lines 2:4",
		"a m latlon enter":                      "--metric latlon --lines 1:4,6:",
		"a right right c lat enter":             "--columns name=1,lat=3,lon=4",
		"a right right c lat enter c lon enter": "--columns name=1,lon=3,lat=4",
		"a right c name enter":                  "--columns name=2,x=3,y=4",
		"a c - enter":                           "--columns x=3,y=4,name=-",
	} {
		r := newRig(t, towns)
		press(r, keys)
		if !strings.Contains(r.Text(), want) {
			t.Errorf("%s does not give %s:\n%s", keys, want, r.Text())
		}
		r.Press("enter")
		j := r.Runs.Chosen().Job
		if again, err := instances.Load(j.Source, j.Options); err != nil || again.Digest() != j.Instance.Digest() || again.Len() > 4 {
			t.Errorf("%s: %+v does not give what was opened: %v", keys, j.Options, err)
		}
	}
}

func TestARefusedTableCannotBeOpened(t *testing.T) {
	r := newRig(t, towns)
	r.Press("enter")
	if text := r.Text(); !strings.Contains(text, `line 5: "tbd" is not a number`) || !strings.Contains(r.Notice, "cannot be read yet") {
		t.Errorf("%s\n%s", text, r.Notice)
	}
}

func TestRolesAreGivenOneAtATime(t *testing.T) {
	r := newRig(t, "7.5 1.5 1 2 30\n8.5 2.5 2 3 40\n7.5 0.5 3 1 50")
	press(r, "right right c from enter")
	if !strings.Contains(r.Text(), "choose the column of to") {
		t.Fatal(r.Text())
	}
	press(r, "right c to enter s two-way enter enter")
	if j := r.Runs.Chosen().Job; j.Options.Columns != "two-way,from=3,to=4" || j.Instance.Distance(2, 1) != 40 {
		t.Errorf("%+v", j.Options)
	}
}

func TestOneOfSeveralSheetsOrListsIsChosen(t *testing.T) {
	book := excelize.NewFile()
	for size, name := range []string{2: "north", 3: "south"} {
		if name == "" {
			continue
		}
		_, err := book.NewSheet(name)
		for row := range size {
			err = errors.Join(err, book.SetSheetRow(name, fmt.Sprint("A", row+1), &[]int{100 + row, 200}))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	workbook, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	for want, data := range map[string]string{
		"sheet=south": workbook.String(),
		"list=south":  `{"north": [[1, 2], [3, 5]], "south": [[1, 2], [3, 5], [9, 9]]}`,
	} {
		r := newRig(t, data)
		press(r, "t north enter t south enter enter")
		if j := r.Runs.Chosen().Job; j.Options.Columns != want || j.Instance.Len() != 3 {
			t.Errorf("%+v has %d cities", j.Options, j.Instance.Len())
		}
	}
}

func TestTheCursorStaysInSightInALargeTable(t *testing.T) {
	var data strings.Builder
	for row := range 300 {
		for column := range 40 {
			fmt.Fprintf(&data, "%d,", 1000*(row+1)+column)
		}
		data.WriteString("\n")
	}
	r := newRig(t, data.String())
	press(r, "end"+strings.Repeat(" right", 50))
	if !strings.Contains(r.Text(), "300039") {
		t.Error(r.Text())
	}
}

func TestAnyKeysAtAnySize(t *testing.T) {
	keys := strings.Fields("up down left right end pgup [ ] space L c s m t a r down enter")
	random := repro.NewStream(3)
	for _, data := range []string{towns, `[{"a": 1, "b": 2, "c": 3}, {"a": 4}]`, "0,5\n5,0", "x"} {
		r := newRig(t, data)
		m := r.Showing
		for range 400 {
			if key := keys[random.Below(len(keys))]; key != "enter" || r.Dialog != nil {
				press(r, key)
			}
			width, height := random.Below(90), random.Below(45)
			m.SetSize(width, height)
			m.View(cells.NewGrid(width, height, cells.Abilities{}))
		}
	}
}

func TestTheCursorStaysInTheTableBetweenTwoFrames(t *testing.T) {
	r := newRig(t, "x,y\n0,0\n3,0\n3,4\n")
	m := r.Showing.(*model)
	m.move(image.Pt(-5, -5))
	if m.cursor != (image.Point{}) || m.line() != 1 {
		t.Errorf("the cursor is at %v", m.cursor)
	}
}

func TestOnlyTheLinesThatAreReadAreTicked(t *testing.T) {
	r := newRig(t, "My trip\nname;x;y\nAa;52;13\nBb;53;9\nCc;48;11\nDd;50;7\nTotal;;\n")
	for _, marked := range []string{"– 1  My trip", "✓ 3  Aa", "✓ 6  Dd", "– 7  Total"} {
		r.Find(marked)
	}
}
