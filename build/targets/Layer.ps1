Register-Target layer 'Build the layer for Linux' -Stage $(if ($IsLinux) { 'all' }) {
    [string] $published = Publish-Native native-exports/Layer/OpenGlClearIcd.Exports.Layer.csproj linux-x64
    Copy-Artifact "$published/OpenGlClearIcd.Exports.Layer.so" "$Artifacts/linux-x64/layer/libclearicd-layer.so"
    Copy-Artifact "$published/libGL.so.1" "$Artifacts/linux-x64/layer/libGL.so.1"
}
