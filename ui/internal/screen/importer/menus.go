package importer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/lineset"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/message"
)

// automatic is the option that leaves a choice to the reader.
const automatic = "auto"

var (
	shapes = []dialog.Option{
		{Name: automatic, Detail: "tell it from the content"},
		{Name: "points", Detail: "a city in each row"},
		{Name: "matrix", Detail: "a square or a triangle of distances"},
		{Name: "upper", Detail: "a triangle, longest row first"},
		{Name: "lower", Detail: "a triangle, longest row last"},
		{Name: "roads", Detail: "a road in each row"},
		{Name: "one-way", Detail: "roads that lead one way"},
		{Name: "two-way", Detail: "roads that also lead back"},
	}
	metrics = []dialog.Option{
		{Name: automatic, Detail: "as the columns say"},
		{Name: "latlon", Detail: "degrees, latitude first"},
		{Name: "lonlat", Detail: "degrees, longitude first"},
		{Name: "real", Detail: "straight lines on a plane"},
		{Name: "rounded", Detail: "the same, to whole numbers"},
		{Name: "shortest", Detail: "along the roads, past other cities"},
	}
	roleOptions = []dialog.Option{
		{Name: noRole, Detail: "not used"},
		{Name: "name", Detail: "what the city is called"},
		{Name: "lat", Detail: "latitude"},
		{Name: "lon", Detail: "longitude"},
		{Name: "x", Detail: "across, on a plane"},
		{Name: "y", Detail: "up, on a plane"},
		{Name: "z", Detail: "the third, in space"},
		{Name: "id", Detail: "the city's number"},
		{Name: "cluster", Detail: "visited in one stretch"},
		{Name: "from", Detail: "where a road starts"},
		{Name: "to", Detail: "where it ends"},
		{Name: "distance", Detail: "its length"},
		{Name: "oneway", Detail: "yes or no"},
		{Name: "latlon", Detail: "both, latitude first"},
		{Name: "lonlat", Detail: "both, longitude first"},
		{Name: "xy", Detail: "x and y in one cell"},
		{Name: "latmin", Detail: "minutes of latitude"},
		{Name: "latsec", Detail: "seconds of latitude"},
		{Name: "ns", Detail: "N or S"},
		{Name: "lonmin", Detail: "minutes of longitude"},
		{Name: "lonsec", Detail: "seconds of longitude"},
		{Name: "ew", Detail: "E or W"},
	}
)

// menu opens a list with the cursor on the current option. A function makes the new choice of the option at an index.
func (m *model) menu(title string, options []dialog.Option, current string, chosen func(i int) choice) message.Msg {
	indexOf := func(name string) int {
		return slices.IndexFunc(options, func(o dialog.Option) bool { return o.Name == name })
	}
	pick := func(name string) message.Msg {
		if indexOf(name) < 0 {
			return message.Fail(fmt.Errorf("%q is not in the list; choose one that is", name))
		}
		return message.Sequence{dialog.Close{}, m.choose(chosen(indexOf(name)))}
	}
	return dialog.Show(dialog.NewPicker(title, "choose one", options, max(indexOf(current), 0), pick))
}

// valueOf returns what an option stands for in a flag.
func valueOf(o dialog.Option) string {
	if o.Name == automatic {
		return ""
	}
	return o.Name
}

func (m *model) shapeMenu() message.Msg {
	return m.menu("The table is", shapes, m.choice.shape, func(i int) choice {
		return m.choice.withShape(valueOf(shapes[i]))
	})
}

func (m *model) metricMenu() message.Msg {
	return m.menu("Measure by", metrics, m.choice.metric, func(i int) choice {
		c := m.choice
		c.metric = valueOf(metrics[i])
		return c
	})
}

func (m *model) roleMenu() message.Msg {
	column := m.cursor.X
	current := m.roles()
	title := fmt.Sprintf("Column %d: %s, …", column+1, strings.Join(m.sampleOf(column), ", "))
	return m.menu(title, roleOptions, current.at(column), func(i int) choice {
		return m.choice.withRole(current, column, roleOptions[i].Name)
	})
}

func (m *model) sheetMenu() message.Msg {
	sheets := m.table.Sheets
	if sheets == nil {
		return message.Say("The file has only one table.")
	}
	var options []dialog.Option
	for _, sheet := range sheets {
		options = append(options, dialog.Option{Name: sheetName(sheet)})
	}
	return m.menu("Read the sheet", options, sheetName(m.table.Sheet), func(i int) choice {
		return choice{sheet: sheets[i]}
	})
}

// sheetName returns the name in a part of --columns such as "sheet=2" or "list=stops".
func sheetName(request string) string {
	_, name, _ := strings.Cut(request, "=")
	return name
}

// linesMenu offers what can be done at the line of the cursor. A range can also be typed.
func (m *model) linesMenu() message.Msg {
	line := m.line()
	where := fmt.Sprint(m.table.Unit, " ", line)
	toggle := dialog.Option{Name: "leave out", Detail: "read all but " + where}
	if !m.choice.lines.Has(line) {
		toggle = dialog.Option{Name: "take in", Detail: "read " + where + " too"}
	}
	options := []dialog.Option{
		{Name: "start here", Detail: "read from " + where},
		{Name: "end here", Detail: "read up to " + where},
		toggle,
		{Name: "all", Detail: "read the whole file"},
	}
	choices := []choice{
		m.choice.startingAt(line), m.choice.endingAt(line), m.choice.toggling(line), m.choice.withLines(nil),
	}
	pick := func(name string) message.Msg {
		if i := slices.IndexFunc(options, func(o dialog.Option) bool { return o.Name == name }); i >= 0 {
			return message.Sequence{dialog.Close{}, m.choose(choices[i])}
		}
		lines, ok := lineset.Parse(name)
		if !ok {
			return message.Fail(fmt.Errorf("%q is no range of lines; write one like 2:8 or 1,5:8", name))
		}
		return message.Sequence{dialog.Close{}, m.choose(m.choice.withLines(lines))}
	}
	return dialog.Show(dialog.NewPicker("Lines", "choose, or type a range: 2:8", options, 0, pick))
}

// takeAdvice makes a choice that is known to read the file. If there are several, it asks which.
func (m *model) takeAdvice() message.Msg {
	advice := m.attempt.Advice
	switch len(advice) {
	case 0:
		return message.Say("There is no suggestion. Choose the lines, the shape or the columns.")
	case 1:
		return m.choose(choiceOf(advice[0]))
	}
	var options []dialog.Option
	for _, o := range advice {
		options = append(options, dialog.Option{Name: cmp.Or(o.Columns, o.Lines)})
	}
	return m.menu("Try", options, "", func(i int) choice { return choiceOf(advice[i]) })
}

// flagsOf returns the flags that give a choice on a command line.
func flagsOf(c choice) string {
	return shell.Join(repeat.InstanceFlags(c.applyTo(instances.Options{}))...)
}
