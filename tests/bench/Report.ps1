# Turns the rows that build/targets/Bench.ps1 measures into Markdown and a chart.

# Three significant digits, and never an exponent.
function Format-Figure([double] $Value) {
    $Value.ToString("N$([Math]::Max(0, 2 - [Math]::Floor([Math]::Log10($Value))))", [cultureinfo]::InvariantCulture)
}

function Format-Time([double] $Seconds) {
    if ($Seconds -ge 1) { "$(Format-Figure $Seconds) s" }
    elseif ($Seconds -ge 1e-3) { "$(Format-Figure ($Seconds * 1e3)) ms" }
    else { "$(Format-Figure ($Seconds * 1e6)) µs" }
}

# The columns are padded, so that the same text reads well in a terminal.
function Format-MarkdownTable([object[]] $Rows) {
    [string[]] $names = $Rows[0].Keys
    [int[]] $widths = $names | ForEach-Object { (@($_) + $Rows.$_ | Measure-Object Length -Maximum).Maximum }
    function Format-Line([string[]] $Cells) {
        [string[]] $rest = 1..($Cells.Count - 1) | ForEach-Object { $Cells[$_].PadLeft($widths[$_]) }
        "| $($Cells[0].PadRight($widths[0])) | $($rest -join ' | ') |"
    }
    [string[]] $rules = @('-' * $widths[0]) + ($widths | Select-Object -Skip 1 | ForEach-Object { '-' * ($_ - 1) + ':' })
    @(Format-Line $names; Format-Line $rules; $Rows | ForEach-Object { Format-Line $_.Values }) -join "`n"
}

function Format-Target([string] $Target, [bool] $IsMet) { if ($IsMet) { $Target } else { "$Target, missed" } }

function Get-FasterPeer([object] $Row) {
    if ($Row.Angle -and $Row.Angle -lt $Row.Llvmpipe) { @{ Name = 'ANGLE'; Seconds = $Row.Angle } }
    else { @{ Name = 'llvmpipe'; Seconds = $Row.Llvmpipe } }
}

function Format-SpeedTable([object[]] $Rows) {
    Format-MarkdownTable ($Rows | ForEach-Object {
            [double] $speedUp = $_.Llvmpipe / $_.Driver
            [System.Collections.Specialized.OrderedDictionary] $cells = [ordered] @{
                'Case'       = $_.Title
                'Driver'     = Format-Time $_.Driver
                'One thread' = Format-Time $_.Single
                'No AVX2'    = Format-Time $_.Narrow
                'llvmpipe'   = Format-Time $_.Llvmpipe
                'x memset'   = if ($_.Memset) { Format-Figure ($_.Driver / $_.Memset) } else { '' }
                'Speed-up'   = Format-Figure $speedUp
            }
            if ($_.Floor) { $cells['Target'] = Format-Target $_.Floor ($speedUp -ge $_.Floor) }
            if ($_.MostMemsets) { $cells['Target'] = Format-Target "$($_.MostMemsets) x memset" ($_.Driver -le $_.MostMemsets * $_.Memset) }
            $cells
        })
}

function Format-PeerTable([object[]] $Rows) {
    Format-MarkdownTable ($Rows | ForEach-Object {
            [double] $speedUp = (Get-FasterPeer $_).Seconds / $_.Driver
            [ordered] @{
                'Case in OpenGL ES' = $_.Title
                'Driver'            = Format-Time $_.Driver
                'llvmpipe'          = Format-Time $_.Llvmpipe
                'ANGLE'             = if ($_.Angle) { Format-Time $_.Angle } else { 'absent' }
                'Speed-up'          = Format-Figure $speedUp
                'Target'            = Format-Target $_.Floor ($speedUp -ge $_.Floor)
            }
        })
}

function Format-Losses([object[]] $Rows) {
    [string[]] $lost = @($Rows | ForEach-Object {
            [hashtable] $peer = Get-FasterPeer $_
            if ($_.Driver -gt $peer.Seconds) { "- $($_.Title): $(Format-Figure ($_.Driver / $peer.Seconds)) times $($peer.Name)'s time" }
        })
    if ($lost) { $lost -join "`n" } else { 'No measured case is slower than on a peer.' }
}

function Format-ScalingTable([object[]] $Rows) {
    Format-MarkdownTable ($Rows | ForEach-Object {
            [ordered] @{
                'Ten times the size' = $_.Title
                'Driver'             = Format-Time $_.Large
                'x memset'           = Format-Figure ($_.Large / $_.LargeMemset)
                'Growth'             = Format-Figure ($_.Large / $_.Driver)
                "memset's growth"    = Format-Figure ($_.LargeMemset / $_.Memset)
            }
        })
}

function Format-MemoryTable([double[]] $Driver, [double[]] $Llvmpipe, [double] $LibrarySize) {
    function Format-Size([double] $Bytes) { "$(($Bytes / 1e6).ToString('N1', [cultureinfo]::InvariantCulture)) MB" }
    Format-MarkdownTable @(
        [ordered] @{ Memory = 'resident at the first pixel'; Driver = Format-Size $Driver[0]; llvmpipe = Format-Size $Llvmpipe[0] }
        [ordered] @{ Memory = 'a cleared 16384x16384 image'; Driver = Format-Size $Driver[1]; llvmpipe = Format-Size $Llvmpipe[1] }
        [ordered] @{ Memory = 'libGL.so.1 on disk'; Driver = Format-Size $LibrarySize; llvmpipe = '' }
    )
}

function Format-Hardware([double] $OthersShare) {
    [hashtable] $cpu = @{}
    env LC_ALL=C lscpu | Where-Object { $_ -match '^\s*([^:]+):\s+(.*)$' } | ForEach-Object { $cpu[$Matches[1]] = $Matches[2] }
    [string] $machine = if ($cpu['Hypervisor vendor']) { " in a $($cpu['Hypervisor vendor']) virtual machine" }
    [string] $mesa = if (Get-Command dpkg-query -ErrorAction Ignore) { dpkg-query --show '--showformat= ${Version}' libgl1-mesa-dri }
    [string] $cache = if ($cpu['L3 cache']) { ' which has {0} of L3 cache,' -f ($cpu['L3 cache'] -replace ' \(.*') }
    "Measured on $([Environment]::ProcessorCount) cores of an $($cpu['Model name']) (family $($cpu['CPU family']))$machine,$cache`n" +
    "with $(getconf GNU_LIBC_VERSION) and Mesa$($mesa -replace '-.*'). " +
    "Other processes took $([Math]::Max(0, [int] (100 * $OthersShare)))% of the processors' time."
}

# A bar for each case on a logarithmic axis, from llvmpipe's speed to ours, with a tick at the target.
function Format-Chart([object[]] $Rows) {
    [int] $top = 52
    [int] $rowHeight = 19
    [int] $bottom = $top + $rowHeight * $Rows.Count
    function Get-X([double] $SpeedUp) { [int] (420 + 100 * [Math]::Log10([Math]::Clamp($SpeedUp, 0.025, 10000))) }
    "<svg xmlns='http://www.w3.org/2000/svg' width='880' height='$($bottom + 28)' font-family='sans-serif' font-size='12'>"
    "<rect width='100%' height='100%' fill='white'/>"
    "<text x='12' y='22' font-size='15' font-weight='bold'>Speed-up over llvmpipe</text>"
    "<text x='12' y='40' fill='#555'>Logarithmic scale. A black tick marks the target.</text>"
    foreach ($mark in 0.1, 1, 10, 100, 1000) {
        "<path d='M$(Get-X $mark) ${top}V$bottom' stroke='#ccc'/>"
        "<text x='$(Get-X $mark)' y='$($bottom + 16)' text-anchor='middle' fill='#555'>${mark}x</text>"
    }
    [int] $y = $top
    foreach ($row in $Rows) {
        [double] $speedUp = $row.Llvmpipe / $row.Driver
        [string] $color = if ($speedUp -lt 1) { '#d55e00' } else { '#56b4e9' }
        [int] $right = Get-X ($speedUp, $row.Floor, 1 | Measure-Object -Maximum).Maximum
        "<text x='250' y='$($y + 13)' text-anchor='end'>$($row.Title)</text>"
        "<path d='M$(Get-X 1) $($y + 9)H$(Get-X $speedUp)' stroke='$color' stroke-width='12'/>"
        if ($row.Floor) { "<path d='M$(Get-X $row.Floor) $($y + 1)v16' stroke='black' stroke-width='2'/>" }
        "<text x='$($right + 6)' y='$($y + 13)'>$(Format-Figure $speedUp)x</text>"
        $y += $rowHeight
    }
    '</svg>'
}

# Replaces what stands between <!-- NAME --> and <!-- end --> in a page.
function Update-Sections([string] $Path, [System.Collections.IDictionary] $Sections) {
    [string] $page = Get-Content $Path -Raw
    foreach ($name in $Sections.Keys) {
        [regex] $section = "(?s)(?<=<!-- $name -->\n).*?(?=<!-- end -->)"
        if (-not $section.IsMatch($page)) { throw "$Path has no section '$name'" }
        $page = $section.Replace($page, "`n$($Sections[$name])`n`n")
    }
    Set-Content $Path $page -NoNewline
}
