' Runs the tab-separated orders in the file that CALC_ORDERS names. See spreadsheet.py.
Sub Main
  Dim hidden(0) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden"
  hidden(0).Value = True
  Open Environ("CALC_ORDERS") For Input As #1
  Open Environ("CALC_ORDERS") & ".out" For Output As #2
  On Error GoTo Failed
  Do While Not EOF(1)
    Line Input #1, order
    words = Split(order, Chr(9))
    If UBound(words) > 1 Then cells = book.Sheets.getByIndex(Val(words(1))).getCellRangeByName(words(2))
    Select Case words(0)
      Case "open": book = StarDesktop.loadComponentFromURL(words(1), "_blank", 0, hidden())
      Case "close": book.close(True)
      Case "recalculate": book.calculateAll()
      Case "number": cells.setValue(Val(words(3)))
      Case "text": cells.setString(words(3))
      Case "clear": cells.clearContents(23)
      Case "read"
        For Each row In cells.getDataArray()
          For Each item In row
            If VarType(item) = 8 Then
              Print #2, "t" & Replace(item, Chr(10), Chr(9))
            ElseIf VarType(item) = 5 Then
              Print #2, "n" & Str(item)
            Else
              Print #2, "t#ERROR"
            End If
          Next
        Next
    End Select
  Loop
  GoTo Done
Failed:
  Print #2, "!" & Error$ & " in: " & order
Done:
  Close
  StarDesktop.terminate()
End Sub
