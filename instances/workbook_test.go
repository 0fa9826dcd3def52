package instances

import (
	"archive/zip"
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func zipped(t testing.TB, name, content string) string {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	part, err := archive.Create(name)
	if err == nil {
		_, err = part.Write([]byte(content))
	}
	if err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	return out.String()
}

// workbookOf returns a workbook whose sheets are called a, b… Each starts at C3, shows
// its numbers without decimals, and has styled empty rows below.
func workbookOf(t testing.TB, sheets ...[][]any) string {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	book := excelize.NewFile()
	rounded, err := book.NewStyle(&excelize.Style{NumFmt: 1})
	must(err)
	for i, rows := range sheets {
		name := string(rune('a' + i))
		_, err := book.NewSheet(name)
		must(err)
		must(book.SetCellStyle(name, "A1", "J20", rounded))
		for j, row := range rows {
			at, _ := excelize.CoordinatesToCellName(3, 3+j)
			must(book.SetSheetRow(name, at, &row))
		}
	}
	data, err := book.WriteToBuffer()
	must(err)
	return data.String()
}

func TestWorkbooks(t *testing.T) {
	places := [][]any{{"Spring trip"}, {"name", "lat", "lon"}, {"#1", -33.5, -70.75}, {"two\n\"lines\"", -0.25, 100.5}}
	half := [][]any{{nil, "A", "B", "C", "D"}, {"A", 0}, {"B", 1, 0}, {"C", 9, 2, 0}, {"D", 4, 8, 3, 0}}
	remarks := [][]any{{"Made by", "me"}, {"Version", 2}}
	checkSamples(t, []sample{
		{workbookOf(t, places), "", `row 3 ("Spring trip")`},
		{workbookOf(t, remarks, places), "", `the sheet "b"`},
		{workbookOf(t, half, places), "sheet=B", "title"},
	}, func(in *Instance) bool {
		return hasTwoPlaces(in) && slices.Equal(in.names, []string{"#1", `two "lines"`})
	})
	checkSamples(t, []sample{{workbookOf(t, half), "", "one half"}, {workbookOf(t, half, places), "sheet=a,matrix", "one half"}}, hasFourTowns)
	for want, data := range map[string]string{
		"--columns sheet=a":       workbookOf(t, half, places),
		`sheet "a": row 5: "far"`: workbookOf(t, [][]any{{"x", "y"}, {1, 2}, {"far", 3}}),
		"cut short":               workbookOf(t, places)[:2000],
		"no .xlsx workbook":       zipped(t, "content.xml", "<a/>"),
		"beyond the limit":        zipped(t, "xl/worksheets/sheet1.xml", strings.Repeat("<row/>", 3e6)),
		"levels deep":             zipped(t, "xl/workbook.xml", strings.Repeat("<a>", 1000)),
	} {
		if _, err := fromText(data, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestAFormulaWithNoStoredValueIsNoMissingRoad(t *testing.T) {
	withFormula := func(cell string, rows [][]any) string {
		book, err := excelize.OpenReader(strings.NewReader(workbookOf(t, rows)))
		if err != nil || book.SetCellFormula("a", cell, "D4*2") != nil {
			t.Fatal(err)
		}
		data, err := book.WriteToBuffer()
		if err != nil {
			t.Fatal(err)
		}
		return data.String()
	}
	square := [][]any{{0, 1, nil, 4}, {1, 0, 2, 8}, {9, 2, 0, 3}, {4, 8, 3, 0}}
	_, err := fromText(withFormula("E3", square), Options{})
	if err == nil || !strings.Contains(err.Error(), "cell E3 has a formula with no stored value") {
		t.Errorf("error %v", err)
	}
	square[0][2] = 9
	checkSamples(t, []sample{{withFormula("E9", square), "", "cell E9"}}, hasFourTowns)
}
