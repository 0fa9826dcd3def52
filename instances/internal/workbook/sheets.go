package workbook

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"al.essio.dev/pkg/shellescape"
	"github.com/xuri/excelize/v2"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/yield"
)

// readWorkbook reads the sheet that is asked for, or else the one visible sheet that holds cities.
func readWorkbook(archive *zip.Reader, data string, request columns.Request) (c *found.Cities, err error) {
	if err := checkNesting(archive.File); err != nil {
		return nil, err
	}
	defer func() {
		if cause := recover(); cause != nil { // The library trusts the indices in a file.
			c = nil
			err = damaged(fmt.Errorf("%v", cause))
		}
	}()
	// Raw values, or a cell would come as rounded as it is shown.
	book, err := excelize.OpenReader(strings.NewReader(data), excelize.Options{
		RawCellValue:      true,
		UnzipSizeLimit:    maxUnpacked,
		UnzipXMLSizeLimit: maxUnpacked,
	})
	if err != nil {
		return nil, damaged(err)
	}
	defer book.Close()
	c, err = readBestSheet(archive, book, request)
	all := book.GetSheetList()
	if shown := found.TableOf(c, err); shown != nil && len(all) > 1 {
		for _, name := range all[:min(len(all), maxSheets)] {
			shown.Sheets = append(shown.Sheets, flagFor(book, name))
		}
	}
	return c, err
}

func readBestSheet(archive *zip.Reader, book *excelize.File, request columns.Request) (c *found.Cities, err error) {
	names, err := sheetsToTry(book, request.Sheet)
	if err != nil {
		return nil, err
	}
	var fitting, others []string
	var fault error
	for _, name := range names {
		cities, err := readSheet(book, name, request)
		if cell := uncomputedCell(archive, name, request.Lines); cell != "" {
			cities, err = withUncomputed(cell, cities, err)
		}
		if shown := found.TableOf(cities, err); shown != nil {
			shown.Sheet = flagFor(book, name)
		}
		switch {
		case err == nil && c != nil:
			err := fmt.Errorf("the sheets %s and %s each hold cities", text.Quote(fitting[0]), text.Quote(name))
			return c.Table.Attach(nil, found.Advise(err,
				found.Advice{Columns: c.Table.Sheet}, found.Advice{Columns: cities.Table.Sheet}))
		case err == nil:
			c = cities
			fitting = append(fitting, name)
		case !errors.Is(err, found.ErrEmpty) || len(names) == 1:
			others = append(others, name)
			fault = cmp.Or(fault, fmt.Errorf("sheet %s: %w", text.Quote(name), err))
		}
	}
	switch {
	case c == nil && fault == nil:
		return nil, found.ErrEmpty
	case c == nil && len(others) > 1:
		return nil, fmt.Errorf("%w (nor do the other sheets hold cities; --columns %s shows why)",
			fault, flagFor(book, others[1]))
	case c == nil:
		return nil, fault
	case others != nil:
		c.Notef("the cities are those of the sheet %s; none could be read from %s, and --columns %s shows why",
			text.Quote(fitting[0]), text.QuoteAll(others), flagFor(book, others[0]))
	}
	c.Evidence = slices.Insert(c.Evidence, 0, fmt.Sprintf("it is the sheet %s of a workbook", text.Quote(fitting[0])))
	return c, nil
}

func checkNesting(parts []*zip.File) error {
	for _, part := range parts {
		if extension := strings.ToLower(path.Ext(part.Name)); extension != ".xml" && extension != ".rels" {
			continue
		}
		content, err := unpack(part)
		if err == nil {
			err = text.CheckXMLNesting(content)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// maxSheets is how many sheets are tried before the user is asked for one.
const maxSheets = 50

func sheetsToTry(book *excelize.File, wanted string) ([]string, error) {
	all := book.GetSheetList()
	if wanted == "" && len(all) > maxSheets {
		return nil, fmt.Errorf("the workbook has %d sheets; choose one as in --columns sheet=1", len(all))
	} else if wanted == "" {
		return slices.DeleteFunc(all, func(name string) bool {
			visible, _ := book.GetSheetVisible(name)
			return !visible
		}), nil
	}
	i := columns.Find(all, wanted)
	if number, err := strconv.Atoi(wanted); err == nil && i < 0 {
		i = number - 1
	}
	if i < 0 || i >= len(all) {
		return nil, columns.Errorf("there is no sheet %s; choose from %s", text.Quote(wanted), text.QuoteAll(all))
	}
	return all[i : i+1], nil
}

// flagFor returns the request for a sheet: by its name if that can be typed as it is, and else by its number.
func flagFor(book *excelize.File, name string) string {
	if shellescape.Quote(name) != name || strings.Contains(name, ",") {
		name = strconv.Itoa(slices.Index(book.GetSheetList(), name) + 1)
	}
	return "sheet=" + name
}

func readSheet(book *excelize.File, name string, request columns.Request) (*found.Cities, error) {
	rows, err := book.Rows(name)
	if err != nil {
		return nil, damaged(err)
	}
	defer rows.Close()
	cells := table.NewBuilder(text.Rows)
	for number := 1; rows.Next(); number++ {
		yield.Now()
		row, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, damaged(err)
		}
		if err := cells.Add(number, row); err != nil {
			return nil, err
		}
	}
	if err := rows.Error(); err != nil {
		return nil, damaged(err)
	}
	return cells.Read(request)
}
