package workbook

import (
	"archive/zip"
	"bytes"
	"testing"

	"github.com/antscope/antscope/internal/base/lineset"
)

// archiveOf returns the parts of a workbook whose sheet "km" is the second file, and has some cells in its row 2.
func archiveOf(t *testing.T, cells string) *zip.Reader {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for name, content := range map[string]string{
		"xl/workbook.xml":            `<workbook xmlns:r="r"><sheets><sheet name="km" sheetId="1" r:id="rId7"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="rId7" Target="worksheets/sheet2.xml"/></Relationships>`,
		"xl/worksheets/sheet1.xml":   `<row r="9"><c r="Z9"><f>1</f></c></row>`,
		"xl/worksheets/sheet2.xml":   `<row r="2">` + cells + `</row>`,
	} {
		part, err := w.Create(name)
		if err == nil {
			_, err = part.Write([]byte(content))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(out.Bytes()), int64(out.Len()))
	if err != nil {
		t.Fatal(err)
	}
	return archive
}

func TestAFormulaWithoutAStoredValueIsFound(t *testing.T) {
	for cells, want := range map[string]string{
		`<c r="A2"><f>1+1</f><v>2</v></c><c r="B2" s="1"/>`: "",
		`<c r="A2" t="str"><f>""</f><v></v></c>`:            "", // Its value is an empty text.
		`<c r="A2" s="1"/><c r="B2"><f>1+1</f><v></v></c>`:  "B2",
		`<c r="B2"><f>1+1</f><v /></c>`:                     "B2",
		`<c r="B2" t="str"><f>1+1</f></c>`:                  "B2",
		`<c r="B2"><f t="shared" si="0"/></c>`:              "B2",
	} {
		archive := archiveOf(t, cells)
		if got := uncomputedCell(archive, "km", nil); got != want {
			t.Errorf("%s: %q", cells, got)
		}
		if got := uncomputedCell(archive, "km", lineset.Set{{First: 3, Last: 9}}); got != "" {
			t.Errorf("%s: %q is not among the chosen rows", cells, got)
		}
	}
}
