package dev.bricard.server.wire;

import dev.bricard.kernel.exchange.dxf.DxfImport;
import dev.bricard.kernel.exchange.dxf.DxfUnit;
import dev.bricard.kernel.exchange.dxf.ImportedSketch;
import dev.bricard.v1.ImportDxfRequest;
import dev.bricard.v1.ImportDxfResponse;
import dev.bricard.v1.ImportedLayer;
import dev.bricard.v1.Omission;

/** The options of an import, and what came of it. */
public final class ImportCodec {
    private ImportCodec() {}

    public static DxfImport.Options decode(ImportDxfRequest request) {
        return new DxfImport.Options(
                RegionCodec.constant(request.getUnit(), DxfUnit.class, "unit"),
                request.getLayersList().stream()
                        .map(name -> Limits.checkId(name, "layers"))
                        .toList(),
                Limits.ITEMS);
    }

    public static ImportDxfResponse encode(ImportedSketch imported) {
        ImportDxfResponse.Builder message = ImportDxfResponse.newBuilder()
                .setSketch(SketchCodec.encode(imported.sketch()))
                .setProjected(imported.projected());
        imported.unit().ifPresent(unit -> message.setUnitName(unit.noun()).setMillimetersPerUnit(unit.millimeters()));
        imported.layers()
                .forEach((name, ids) -> message.addLayers(
                        ImportedLayer.newBuilder().setName(name).addAllEntities(ids)));
        imported.omissions()
                .forEach(omission -> message.addOmissions(Omission.newBuilder()
                        .setType(omission.type())
                        .setReason(Omission.Reason.valueOf("REASON_" + omission.reason()))
                        .setName(omission.name())
                        .setCount(omission.count())
                        .setExplanation(omission.describe())));
        return message.build();
    }
}
