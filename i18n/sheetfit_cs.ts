<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="cs">
<context>
<name>SheetFit</name>
<message><source>, or its series{remedy}</source>
<translation>, nebo jeho mapové dílo{remedy}</translation></message>
<message><source>0 passes through every point, 10 is nearly affine, and auto picks what predicts best.</source>
<translation>0 prochází každým bodem, 10 je téměř afinní transformace a auto vybere to, co předpovídá nejlépe.</translation></message>
<message><source>1 Place</source>
<translation>1 Poloha</translation></message>
<message><source>2 Check</source>
<translation>2 Kontrola</translation></message>
<message><source>3 Refine</source>
<translation>3 Úpravy</translation></message>
<message><source>4 Export</source>
<translation>4 Výstup</translation></message>
<message><source>A CAD program takes degrees for lengths, and shows this drawing tiny and squeezed. Convert the points to a projected CRS{remedy}.</source>
<translation>Program CAD považuje stupně za délky a ukáže tuto kresbu drobnou a zploštělou. Převeďte body do rovinného systému{remedy}.</translation></message>
<message><source>A GeoTIFF grid in a plane needs the CRS of the sources{remedy}.</source>
<translation>Mřížka GeoTIFF v rovině potřebuje CRS zdrojů{remedy}.</translation></message>
<message><source>A VRT or a world file holds only an affine map, without patches. Choose such a model, or write a GeoTIFF.</source>
<translation>VRT a world file uchovají jen afinní transformaci bez záplat. Zvolte takový model nebo zapište GeoTIFF.</translation></message>
<message><source>A VRT or a world file leaves the pixels as they are, so it cannot be in another CRS. Write a GeoTIFF.</source>
<translation>VRT ani world file pixely nemění, a proto nemohou být v jiném CRS. Zapište GeoTIFF.</translation></message>
<message><source>A condition is met exactly, also if it is false. Equal scales fit the road as well, and only the check points away from it show the mistake.</source>
<translation>Podmínka se splní přesně, i když neplatí. Shodná měřítka sedí na cestě stejně dobře a chybu ukážou až kontrolní body mimo ni.</translation></message>
<message><source>A corner of a patch must be one of the points. Click on its marker.</source>
<translation>Rohem záplaty musí být jeden z bodů. Klikněte na jeho značku.</translation></message>
<message><source>A datum transformation must be a PROJ pipeline that names no path.</source>
<translation>Transformace datumu musí být řetězec PROJ pipeline, který neuvádí žádnou cestu.</translation></message>
<message><source>A drawing needs no start. All layers of its file are matched.</source>
<translation>Výkres nepotřebuje výchozí polohu. Přiřazují se všechny vrstvy jeho souboru.</translation></message>
<message><source>A folder of drawings</source>
<translation>Složka výkresů</translation></message>
<message><source>A folder of sheets</source>
<translation>Složka listů</translation></message>
<message><source>A frame has at least one division each way, and at most {limit} marks.</source>
<translation>Rám má v každém směru alespoň jeden dílek a počet značek je nejvýše {limit}.</translation></message>
<message><source>A frame has four corners, and {count} were given.</source>
<translation>Rám má čtyři rohy, zadaný počet je {count}.</translation></message>
<message><source>A global fit, with its residuals spread by distance. It passes through every point.</source>
<translation>Globální transformace s odchylkami rozdělenými podle vzdálenosti. Prochází každým bodem.</translation></message>
<message><source>A grid is written as {suffixes}, and {path} is none of them.</source>
<translation>Mřížka se zapisuje jako {suffixes} a {path} není nic z toho.</translation></message>
<message><source>A latitude is at most 90° and a longitude at most 360°. Longitude comes first.</source>
<translation>Zeměpisná šířka je nejvýše 90° a délka nejvýše 360°. Délka se píše první.</translation></message>
<message><source>A list is not geocentric X, Y, Z. Give its CRS{remedy}.</source>
<translation>Jeden ze seznamů není v geocentrických X, Y, Z. Zadejte jeho CRS{remedy}.</translation></message>
<message><source>A mask needs at least three corners, and its sides must not cross.</source>
<translation>Maska potřebuje alespoň tři rohy a její strany se nesmějí křížit.</translation></message>
<message><source>A meridian can be given only for following a graticule.</source>
<translation>Poledník lze zadat jen pro sledování zeměpisné sítě.</translation></message>
<message><source>A mosaic is made of scans, and these are drawings: {sheets}. Join each kind by itself.</source>
<translation>Mozaika se skládá ze skenů, ale toto jsou výkresy: {sheets}. Spojte každý druh zvlášť.</translation></message>
<message><source>A mosaic needs scans of one kind: the same bands and pixel type.</source>
<translation>Mozaika potřebuje skeny jednoho druhu: stejná pásma a typ pixelů.</translation></message>
<message><source>A part that is off can be refitted by itself, if its seam is looked after.</source>
<translation>Část, která nesedí, lze transformovat zvlášť, pokud se ošetří její šev.</translation></message>
<message><source>A patch needs a fit to lie on. Add control points first.</source>
<translation>Záplata potřebuje transformační klíč, na který naváže. Nejprve přidejte identické body.</translation></message>
<message><source>A patch needs four different points, not {points}.</source>
<translation>Záplata potřebuje čtyři různé body, nikoli {points}.</translation></message>
<message><source>A patch needs its four corners, so this was removed too: {patches}. Undo brings it back.</source>
<translation>Záplata potřebuje své čtyři rohy, proto bylo odstraněno i toto: {patches}. Příkaz Zpět to vrátí.</translation></message>
<message><source>A point here would help most</source>
<translation>Zde by bod pomohl nejvíce</translation></message>
<message><source>A point needs an id.</source>
<translation>Bod musí mít číslo.</translation></message>
<message><source>A position from a web map has its latitude first: 48.3350, 17.3075.</source>
<translation>Poloha z webové mapy má nejprve šířku: 48.3350, 17.3075.</translation></message>
<message><source>A preview is a PNG file, so its name must end in .png.</source>
<translation>Náhled je soubor PNG, a proto musí jeho název končit na .png.</translation></message>
<message><source>A projection can be set only if the targets are places on the Earth. Give their CRS, or leave the projection to the model{remedy}.</source>
<translation>Zobrazení lze nastavit, jen jsou-li cíle místy na Zemi. Zadejte jejich CRS, nebo nechte zobrazení na modelu{remedy}.</translation></message>
<message><source>A resolution is from 10 to 7200 dpi, not {dpi:g}.</source>
<translation>Rozlišení je od 10 do 7200 dpi, nikoli {dpi:g}.</translation></message>
<message><source>A scale and a shift for each axis, with no rotation.</source>
<translation>Měřítko a posun pro každou osu, bez otočení.</translation></message>
<message><source>A scale for each axis and one rotation. The axes stay at right angles.</source>
<translation>Měřítko pro každou osu a jedno otočení. Osy zůstanou kolmé.</translation></message>
<message><source>A scan is written as {suffixes} or a world file, and {path} is none of them.</source>
<translation>Sken se zapisuje jako {suffixes} nebo world file a {path} není nic z toho.</translation></message>
<message><source>A seam is one of {seams}, not “{seam}”.</source>
<translation>Šev je jednou z možností {seams}, nikoli „{seam}“.</translation></message>
<message><source>A series cannot be adjusted with points that have one coordinate, as these sheets have: {sheets}.</source>
<translation>Sérii nelze vyrovnat s body, které mají jedinou souřadnici. Mají je tyto listy: {sheets}.</translation></message>
<message><source>A series is adjusted with one of {models}.</source>
<translation>Série se vyrovnává jedním z modelů {models}.</translation></message>
<message><source>A series needs at least two control points, on any of its sheets.</source>
<translation>Série potřebuje alespoň dva identické body, na kterýchkoli listech.</translation></message>
<message><source>A series needs two sheets or more, a tie weight above 0, and rows of one sheet or more.</source>
<translation>Série potřebuje alespoň dva listy, váhu spojovacích bodů větší než 0 a řady alespoň s jedním listem.</translation></message>
<message><source>A shapefile holds only points, only lines or only areas, and this drawing mixes them. Write a .gpkg.</source>
<translation>Shapefile obsahuje jen body, jen linie, nebo jen plochy, a tento výkres je míchá. Zapište .gpkg.</translation></message>
<message><source>A sheet photographed at an angle, or fitted to its corners. Lines stay straight.</source>
<translation>List vyfotografovaný šikmo nebo transformovaný na rohy. Přímky zůstanou přímé.</translation></message>
<message><source>A side of the frame is faint or broken. Check the corners.</source>
<translation>Jedna strana rámu je slabá nebo přerušená. Zkontrolujte rohy.</translation></message>
<message><source>A similarity fits these three points, so the automatic model is one.</source>
<translation>Podobnostní transformace na tyto tři body sedí, proto ji automatický model použije.</translation></message>
<message><source>A similarity misses these three points, so the automatic model is affine. Add a fourth.</source>
<translation>Podobnostní transformace na tyto tři body nesedí, proto je automatický model afinní. Přidejte čtvrtý.</translation></message>
<message><source>A spline goes all the way: no residuals at all, and still an error to expect. That is less than the leave-one-out figure, which is harsh with few points: without a corner, a fit must extrapolate. Residuals alone never tell how good a fit is.</source>
<translation>Splajn jde až do konce: žádné odchylky, a přesto je třeba čekat chybu. Ta je menší než chyba při vynechání bodu, která je u mála bodů přísná: bez rohu musí transformace extrapolovat. Samotné odchylky nikdy neřeknou, jak je transformace dobrá.</translation></message>
<message><source>A step of up to {gap} is blended away.</source>
<translation>Skok velký až {gap} se plynule vyrovná.</translation></message>
<message><source>A tick in the margin gives one coordinate: x=600125, or 48°N.</source>
<translation>Ryska na okraji udává jednu souřadnici: x=600125 nebo 48°N.</translation></message>
<message><source>A trend plus local bending, separated from noise. It predicts its own error everywhere.</source>
<translation>Trend a lokální deformace, oddělené od šumu. Všude předpovídá i vlastní chybu.</translation></message>
<message><source>A world file holds no CRS, and counts only beside a scan with no georeference.</source>
<translation>World file neobsahuje CRS a platí jen u skenu bez georeference.</translation></message>
<message><source>A world file places only the first page. Write a VRT or a GeoTIFF.</source>
<translation>World file umístí jen první stranu. Zapište VRT nebo GeoTIFF.</translation></message>
<message><source>A wrong point hides by pulling the fit toward itself. Leave it out, and it shows.</source>
<translation>Chybný bod se skrývá tím, že táhne transformaci k sobě. Vynechte jej, a ukáže se.</translation></message>
<message><source>A {suffix} file refers to the scan, so the scan must be given too{remedy}.</source>
<translation>Soubor {suffix} odkazuje na sken, proto je třeba zadat i sken{remedy}.</translation></message>
<message><source>Accuracy</source>
<translation>Přesnost</translation></message>
<message><source>Add an inset</source>
<translation>Přidat vedlejší mapu</translation></message>
<message><source>Add and move points (N)</source>
<translation>Přidávat a přesouvat body (N)</translation></message>
<message><source>Add more points to learn how good the fit is.</source>
<translation>Přesnost zjistíte po přidání dalších bodů.</translation></message>
<message><source>Add more points, patch a part that is off, or rectify.</source>
<translation>Přidejte další body, opravte záplatou část, která nesedí, nebo rektifikujte.</translation></message>
<message><source>Add no vertices</source>
<translation>Nepřidávat vrcholy</translation></message>
<message><source>Add overviews, for fast zooming</source>
<translation>Přidat pyramidy pro rychlé přibližování</translation></message>
<message><source>Add patch</source>
<translation>Přidat záplatu</translation></message>
<message><source>Add point</source>
<translation>Přidat bod</translation></message>
<message><source>Add points</source>
<translation>Přidat body</translation></message>
<message><source>Add points inside the sheet, or choose a simpler model.</source>
<translation>Přidejte body uvnitř listu, nebo zvolte jednodušší model.</translation></message>
<message><source>Add the corners</source>
<translation>Přidat rohy</translation></message>
<message><source>Add the marks found</source>
<translation>Přidat nalezené značky</translation></message>
<message><source>Add this patch</source>
<translation>Přidat tuto záplatu</translation></message>
<message><source>Add {reference} to QGIS, and open the document with your name in SheetFit. Your sheet shows the same parcels on paper that has warped. Click pairs of points, choose a model, and save the document. Hand that in, and do not rename the picture.

Your mark depends on the true error over the whole sheet, and not on the residuals. The best affine map is {affine:g} m off, and earns 0. An error of {full:g} m earns 100.
</source>
<translation>Přidejte do QGIS soubor {reference} a v SheetFitu otevřete dokument se svým jménem. Váš list ukazuje tytéž parcely na zkrouceném papíře. Naklikejte dvojice bodů, zvolte model a dokument uložte. Ten odevzdejte a obrázek nepřejmenovávejte.

Hodnocení závisí na skutečné chybě po celém listu, ne na odchylkách. Nejlepší afinní transformace má chybu {affine:g} m a dostane 0. Za chybu {full:g} m je 100.
</translation></message>
<message><source>Adjust</source>
<translation>Vyrovnat</translation></message>
<message><source>Adjust a series</source>
<translation>Vyrovnat sérii</translation></message>
<message><source>Adjust the series</source>
<translation>Vyrovnat sérii</translation></message>
<message><source>Adjusting the series</source>
<translation>Vyrovnávání série</translation></message>
<message><source>Adjusts the SheetFit documents of a folder together, through their ties and shared frame corners. Writes each sheet clipped to its frame, and a mosaic without gaps.</source>
<translation>Společně vyrovná dokumenty SheetFit ve složce pomocí spojovacích bodů a společných rohů rámů. Zapíše každý list oříznutý rámem a mozaiku bez mezer.</translation></message>
<message><source>Affine</source>
<translation>Afinní</translation></message>
<message><source>Affine with conditions</source>
<translation>Afinní s podmínkami</translation></message>
<message><source>Affine without shear</source>
<translation>Afinní bez zkosení</translation></message>
<message><source>Affine, with conditions of your own on its scales, angles and shifts.</source>
<translation>Afinní, s vlastními podmínkami pro měřítka, úhly a posuny.</translation></message>
<message><source>After</source>
<translation>Po</translation></message>
<message><source>Agreement with the reference</source>
<translation>Shoda s podkladem</translation></message>
<message><source>Agrees with the reference to about {size}.</source>
<translation>Shoda s podkladem je asi {size}.</translation></message>
<message><source>Albers equal-area conic</source>
<translation>Albersovo plochojevné kuželové</translation></message>
<message><source>All files</source>
<translation>Všechny soubory</translation></message>
<message><source>All points</source>
<translation>Všechny body</translation></message>
<message><source>All results, as JSON</source>
<translation>Všechny výsledky jako JSON</translation></message>
<message><source>All visible layers</source>
<translation>Viditelné vrstvy</translation></message>
<message><source>Allmaps fetches the scan from its IIIF address. Without one, the annotation names the file on this computer, and only SheetFit can use it.</source>
<translation>Allmaps načte sken z jeho adresy IIIF. Bez ní anotace uvádí soubor v tomto počítači a použije ji jen SheetFit.</translation></message>
<message><source>An annotation holds longitude and latitude, so the points need a CRS.</source>
<translation>Anotace obsahuje zeměpisnou délku a šířku, proto body potřebují CRS.</translation></message>
<message><source>An annotation's targets are WGS 84, and its model is Allmaps' nearest to ours.</source>
<translation>Cíle anotace jsou ve WGS 84 a její model je ten z Allmaps, který je našemu nejbližší.</translation></message>
<message><source>An exercise is for 1 to {most} students.</source>
<translation>Cvičení je pro 1 až {most} studentů.</translation></message>
<message><source>An exercise needs a seed: any text that the students cannot guess.</source>
<translation>Cvičení potřebuje klíč: libovolný text, který studenti neuhodnou.</translation></message>
<message><source>An extent is XMIN YMIN XMAX YMAX, with each maximum above its minimum.</source>
<translation>Rozsah je XMIN YMIN XMAX YMAX, přičemž každé maximum je větší než jeho minimum.</translation></message>
<message><source>An option is written KEY=VALUE, not “{option}”.</source>
<translation>Volba se píše jako KLÍČ=HODNOTA, nikoli „{option}“.</translation></message>
<message><source>An overlay is one of {kinds}, not “{kind}”.</source>
<translation>Překryv je jednou z možností {kinds}, nikoli „{kind}“.</translation></message>
<message><source>An unexpected error stopped the work: {reason}</source>
<translation>Práci zastavila neočekávaná chyba: {reason}</translation></message>
<message><source>Angle distortion</source>
<translation>Úhlové zkreslení</translation></message>
<message><source>Annotative text was moved only at its present scale.</source>
<translation>Text poznámek byl přesunut jen ve svém současném měřítku.</translation></message>
<message><source>Another map on this scan, with its own mask, points and output</source>
<translation>Další mapa na tomto skenu, s vlastní maskou, body a výstupem</translation></message>
<message><source>Another scan has the same name, and would get the same output.</source>
<translation>Jiný sken má stejný název a dostal by stejný výstup.</translation></message>
<message><source>Any known series</source>
<translation>Známé série</translation></message>
<message><source>Any program can read such a grid, bilinearly between four nodes, and needs neither the points nor the spline. Cells that are too large lose what lies between their nodes.</source>
<translation>Takový grid přečte každý program, bilineárně mezi čtyřmi uzly, a nepotřebuje body ani splajn. Příliš velké buňky ztratí to, co leží mezi jejich uzly.</translation></message>
<message><source>ArcGIS keeps sources in the image's own units, such as inches or map units. They are converted to pixels when the image is open.</source>
<translation>ArcGIS uchovává zdrojové souřadnice v jednotkách obrázku, například v palcích nebo mapových jednotkách. Na pixely se převedou, když je obrázek otevřený.</translation></message>
<message><source>ArcGIS links</source>
<translation>Vazby ArcGIS</translation></message>
<message><source>Area to search</source>
<translation>Oblast hledání</translation></message>
<message><source>Areas</source>
<translation>Výměry</translation></message>
<message><source>Arrows, labels and overlays</source>
<translation>Šipky, popisky a překryvy</translation></message>
<message><source>As drawn{unit}</source>
<translation>Podle výkresu{unit}</translation></message>
<message><source>At 0, the sides pass through every mark. Above it, they follow the weights.</source>
<translation>Při 0 procházejí strany každou značkou. Při vyšší hodnotě se řídí vahami.</translation></message>
<message><source>Athens</source>
<translation>Athény</translation></message>
<message><source>Automatic</source>
<translation>Automaticky</translation></message>
<message><source>Automatic smoothing takes at most {limit} points, and there are {given}. Give a number, or use the model auto, which scales to this many.</source>
<translation>Největší počet bodů pro automatické vyhlazení je {limit}, zadaný počet je {given}. Zadejte číslo nebo použijte model auto, který jich tolik zvládne.</translation></message>
<message><source>Axes of the list of sources (swap: latitude first; negate: positive S-JTSK)</source>
<translation>Osy seznamu zdrojových bodů (swap: nejprve šířka; negate: kladné S-JTSK)</translation></message>
<message><source>Axes of the list of targets</source>
<translation>Osy seznamu cílových bodů</translation></message>
<message><source>Azimuthal equidistant</source>
<translation>Azimutální délkojevné</translation></message>
<message><source>Back</source>
<translation>Zpět</translation></message>
<message><source>Back to the lesson</source>
<translation>Zpět k lekci</translation></message>
<message><source>Back to the work</source>
<translation>Zpět k práci</translation></message>
<message><source>Before</source>
<translation>Před</translation></message>
<message><source>Bends like a metal sheet pinned at every point. It follows blunders too.</source>
<translation>Ohýbá se jako plech uchycený v každém bodě. Sleduje i hrubé chyby.</translation></message>
<message><source>Bends the whole sheet smoothly. A high order swings wildly outside the points.</source>
<translation>Plynule deformuje celý list. Vysoký stupeň mimo body prudce kmitá.</translation></message>
<message><source>Bern</source>
<translation>Bern</translation></message>
<message><source>Best model</source>
<translation>Nejlepší model</translation></message>
<message><source>Between the points, expect more: about {size}.</source>
<translation>Mezi body čekejte více: asi {size}.</translation></message>
<message><source>Bilinear</source>
<translation>Bilineární</translation></message>
<message><source>Blend: no tear</source>
<translation>Plynulé: bez trhliny</translation></message>
<message><source>Blended seam</source>
<translation>Plynulý šev</translation></message>
<message><source>Blink</source>
<translation>Blikat</translation></message>
<message><source>Blocks were taken apart into their lines.</source>
<translation>Bloky byly rozloženy na čáry.</translation></message>
<message><source>Bogotá</source>
<translation>Bogotá</translation></message>
<message><source>Bonne</source>
<translation>Bonneovo</translation></message>
<message><source>Bottom left</source>
<translation>Levý dolní</translation></message>
<message><source>Bottom right</source>
<translation>Pravý dolní</translation></message>
<message><source>Brussels</source>
<translation>Brusel</translation></message>
<message><source>Build grid</source>
<translation>Vytvořit mřížku</translation></message>
<message><source>Burša–Wolf needs {needed} points and has {given}.</source>
<translation>Buršova–Wolfova transformace má málo bodů: je třeba {needed}, k dispozici {given}.</translation></message>
<message><source>Burša–Wolf parameters</source>
<translation>Parametry Buršovy–Wolfovy transformace</translation></message>
<message><source>Burša–Wolf takes two equally long lists of X, Y and Z.</source>
<translation>Buršova–Wolfova transformace vyžaduje dva stejně dlouhé seznamy X, Y a Z.</translation></message>
<message><source>By clicking</source>
<translation>Klikáním</translation></message>
<message><source>By sheet name</source>
<translation>Podle označení listu</translation></message>
<message><source>By that test the second order is worse than the first, though its residuals are smaller. Nine points leave it little to spare.</source>
<translation>V této zkoušce je druhý stupeň horší než první, ačkoli má menší odchylky. Z devíti bodů mu jich zbývá málo navíc.</translation></message>
<message><source>CRS</source>
<translation>CRS</translation></message>
<message><source>CRS that the grid leads to</source>
<translation>CRS, do kterého grid vede</translation></message>
<message><source>CSV</source>
<translation>CSV</translation></message>
<message><source>Cadastre 1:2880, Budapest</source>
<translation>Katastr 1:2880, Budapešť</translation></message>
<message><source>Cadastre 1:2880, Gusterberg</source>
<translation>Katastr 1:2880, Gusterberg</translation></message>
<message><source>Cadastre 1:2880, St. Stephen</source>
<translation>Katastr 1:2880, Svatý Štěpán</translation></message>
<message><source>Cancel</source>
<translation>Zrušit</translation></message>
<message><source>Cancelled.</source>
<translation>Zrušeno.</translation></message>
<message><source>Cannot read {path}: {reason}</source>
<translation>Nelze načíst {path}: {reason}</translation></message>
<message><source>Cannot write {path}: {reason}</source>
<translation>Nelze zapsat {path}: {reason}</translation></message>
<message><source>Carries a layer through a fit. Attributes, Z and M are kept, and parcels that shared a boundary still share it exactly. A feature that has no place loses its geometry, and is named.</source>
<translation>Transformuje vrstvu transformačním klíčem. Atributy, Z a M se zachovají a parcely se společnou hranicí ji mají nadále přesně společnou. Prvek, který nelze umístit, ztratí geometrii a vypíše se.</translation></message>
<message><source>Cell size, in the grid's units</source>
<translation>Velikost buňky v jednotkách mřížky</translation></message>
<message><source>Cells of {size:g} would make more than the limit of {limit} nodes.</source>
<translation>Při buňkách velikosti {size:g} by počet uzlů překročil limit {limit}.</translation></message>
<message><source>Cells of {size} m</source>
<translation>Buňky po {size} m</translation></message>
<message><source>Change (%)</source>
<translation>Změna (%)</translation></message>
<message><source>Change map scale</source>
<translation>Změnit měřítko mapy</translation></message>
<message><source>Change meridian</source>
<translation>Změnit poledník</translation></message>
<message><source>Change model</source>
<translation>Změnit model</translation></message>
<message><source>Change model option</source>
<translation>Změnit volbu modelu</translation></message>
<message><source>Change output settings</source>
<translation>Změnit nastavení výstupu</translation></message>
<message><source>Change role</source>
<translation>Změnit roli</translation></message>
<message><source>Change seams</source>
<translation>Změnit švy</translation></message>
<message><source>Change target CRS</source>
<translation>Změnit cílový CRS</translation></message>
<message><source>Change the resolution</source>
<translation>Změnit rozlišení</translation></message>
<message><source>Change tolerance</source>
<translation>Změnit toleranci</translation></message>
<message><source>Changes of area</source>
<translation>Změny výměr</translation></message>
<message><source>Check</source>
<translation>Kontrolní</translation></message>
<message><source>Check the orange outline. Then give the corners' coordinates.</source>
<translation>Zkontrolujte oranžový obrys. Potom zadejte souřadnice rohů.</translation></message>
<message><source>Check the points and the model.</source>
<translation>Zkontrolujte body a model.</translation></message>
<message><source>Check-point RMSE</source>
<translation>RMSE kontrolních bodů</translation></message>
<message><source>Choose a model by the error to expect, and not by its residuals.</source>
<translation>Model volte podle očekávané chyby, ne podle odchylek.</translation></message>
<message><source>Choose an empty folder for the series</source>
<translation>Vyberte pro sérii prázdnou složku</translation></message>
<message><source>Choose either a scan or a drawing.</source>
<translation>Zvolte buď sken, nebo výkres.</translation></message>
<message><source>Choose the folder of drawings</source>
<translation>Zvolte složku výkresů</translation></message>
<message><source>Choose the folder of scans</source>
<translation>Vyberte složku se skeny</translation></message>
<message><source>Choose the target CRS first, so that these coordinates can be converted.</source>
<translation>Nejprve zvolte cílový CRS, aby bylo možné tyto souřadnice převést.</translation></message>
<message><source>Choose…</source>
<translation>Vybrat…</translation></message>
<message><source>Chose {count} overlapping local fits, each weighted by how well it predicts left-out points: there are too many points for a single one.</source>
<translation>Zvoleny jsou překrývající se lokální transformace ({count}), vážené podle toho, jak dobře předpovídají vynechané body: na jedinou je bodů příliš mnoho.</translation></message>
<message><source>Circles, arcs or other curves were cut into chords: {names}.</source>
<translation>Kružnice, oblouky nebo jiné křivky byly nahrazeny tětivami: {names}.</translation></message>
<message><source>Click a model to use it. The figures leave patches out.</source>
<translation>Model použijete kliknutím. Hodnoty nezahrnují záplaty.</translation></message>
<message><source>Click a place to go there</source>
<translation>Kliknutím na místo na ně přejdete</translation></message>
<message><source>Click a spot on one sheet, then the same spot on the other. Drag to pan, and scroll to zoom.</source>
<translation>Klikněte na místo na jednom listu a potom na totéž místo na druhém. Tažením posouváte, kolečkem přibližujete.</translation></message>
<message><source>Click a spot on the sheet that you can also find on the map.</source>
<translation>Klikněte na listu na místo, které dokážete najít i na mapě.</translation></message>
<message><source>Click around the part of the drawing to match and tie. Nothing is cut off.</source>
<translation>Klikáním ohraničte část výkresu, která se má přiřadit a spojit. Nic se neořízne.</translation></message>
<message><source>Click four control points around the area that is off, in any order ({count} of 4). Esc cancels.</source>
<translation>Klikněte na čtyři identické body kolem území, které nesedí, v libovolném pořadí ({count} ze 4). Esc akci zruší.</translation></message>
<message><source>Click its corners</source>
<translation>Vyznačit rohy</translation></message>
<message><source>Click near the four corners of the neat line, in any order ({count} of 4).</source>
<translation>Klikněte poblíž čtyř rohů vnitřního rámu, v libovolném pořadí ({count} ze 4).</translation></message>
<message><source>Click spots that both sheets show</source>
<translation>Klikněte na místa, která jsou na obou listech</translation></message>
<message><source>Click the corners of the part of the scan to keep.</source>
<translation>Klikněte na rohy té části skenu, která se má ponechat.</translation></message>
<message><source>Click the next spot on the sheet, best near the dotted ring.</source>
<translation>Klikněte na další místo na listu, nejlépe u tečkovaného kroužku.</translation></message>
<message><source>Click the next spot on the sheet, or drag a point to correct it.</source>
<translation>Klikněte na další místo na listu nebo opravte bod přetažením.</translation></message>
<message><source>Click this sheet's polygon in the sheet index.</source>
<translation>Klikněte na polygon tohoto listu v kladu listů.</translation></message>
<message><source>Click three or four crossings far apart, and type each as the margin gives it.</source>
<translation>Klikněte na tři nebo čtyři vzdálené průsečíky a každý zapište podle údajů na okraji.</translation></message>
<message><source>Click to enlarge</source>
<translation>Kliknutím zvětšíte</translation></message>
<message><source>Click to start a pair. Drag to pan, and scroll to zoom.</source>
<translation>Kliknutím začnete dvojici. Tažením posouváte, kolečkem přibližujete.</translation></message>
<message><source>Click two pairs of points instead</source>
<translation>Místo toho naklikat dvě dvojice bodů</translation></message>
<message><source>Click two pairs of points, far apart. Then find points again.</source>
<translation>Naklikejte dvě dvojice bodů daleko od sebe. Pak hledejte body znovu.</translation></message>
<message><source>Closed</source>
<translation>Ztotožněno</translation></message>
<message><source>Cloud-optimised GeoTIFF</source>
<translation>GeoTIFF optimalizovaný pro cloud</translation></message>
<message><source>Collocation</source>
<translation>Kolokace</translation></message>
<message><source>Colours and arrows keep their scale from fit to fit. Suit them to this one (R).</source>
<translation>Barvy a šipky si mezi výpočty drží stupnici. Přizpůsobit je tomuto výpočtu (R).</translation></message>
<message><source>Columns, as id,source_x,source_y,target_x,target_y</source>
<translation>Sloupce, např. id,source_x,source_y,target_x,target_y</translation></message>
<message><source>Compare models</source>
<translation>Porovnat modely</translation></message>
<message><source>Comparing models</source>
<translation>Porovnávání modelů</translation></message>
<message><source>Comparison</source>
<translation>Porovnání</translation></message>
<message><source>Comparison of models</source>
<translation>Porovnání modelů</translation></message>
<message><source>Compression</source>
<translation>Komprese</translation></message>
<message><source>Conditions</source>
<translation>Podmínky</translation></message>
<message><source>Confidence</source>
<translation>Jistota</translation></message>
<message><source>Contact sheet</source>
<translation>Přehled náhledů</translation></message>
<message><source>Control points</source>
<translation>Identické body</translation></message>
<message><source>Control points are fitted. Check points are only measured.</source>
<translation>Z identických bodů se počítá transformační klíč. Kontrolní body se jen porovnávají.</translation></message>
<message><source>Control points, or a SheetFit document</source>
<translation>Identické body nebo dokument SheetFit</translation></message>
<message><source>Convert the targets to</source>
<translation>Převést cíle do</translation></message>
<message><source>Convert the targets to the sheet's own projection</source>
<translation>Převést cíle do vlastního zobrazení listu</translation></message>
<message><source>Convert to {crs}</source>
<translation>Převést do {crs}</translation></message>
<message><source>Coons patch</source>
<translation>Coonsův plát</translation></message>
<message><source>Coordinates cannot be converted from {source} to {target}: {reason}</source>
<translation>Souřadnice nelze převést z {source} do {target}: {reason}</translation></message>
<message><source>Coordinates must be numbers, in rows of x and y.</source>
<translation>Souřadnice musí být čísla, v řádcích po x a y.</translation></message>
<message><source>Copy as a PROJ string</source>
<translation>Kopírovat jako řetězec PROJ</translation></message>
<message><source>Copy or download it again.</source>
<translation>Zkopírujte nebo stáhněte jej znovu.</translation></message>
<message><source>Copy rows</source>
<translation>Kopírovat řádky</translation></message>
<message><source>Corners</source>
<translation>Rohy</translation></message>
<message><source>Corners clockwise from the top left, as x y; x y; x y; x y</source>
<translation>Rohy po směru hodinových ručiček od levého horního, jako x y; x y; x y; x y</translation></message>
<message><source>Corners of a named sheet</source>
<translation>Rohy označeného listu</translation></message>
<message><source>Correct the axes of both sides</source>
<translation>Opravit osy obou stran</translation></message>
<message><source>Correct the sources' axes</source>
<translation>Opravit osy zdrojů</translation></message>
<message><source>Correct the targets' axes</source>
<translation>Opravit osy cílových souřadnic</translation></message>
<message><source>Counting along the lines, the crossings {points} do not agree with {others}. Check their longitudes and latitudes.</source>
<translation>Při počítání podél čar průsečíky {points} nesouhlasí s {others}. Zkontrolujte jejich délky a šířky.</translation></message>
<message><source>Covariance</source>
<translation>Kovariance</translation></message>
<message><source>Cubic</source>
<translation>Kubické</translation></message>
<message><source>DXF does not hold these attributes: {names}.</source>
<translation>DXF neuchová tyto atributy: {names}.</translation></message>
<message><source>Datum</source>
<translation>Datum</translation></message>
<message><source>Decimal comma</source>
<translation>Desetinná čárka</translation></message>
<message><source>Decimal point</source>
<translation>Desetinná tečka</translation></message>
<message><source>Deflate (lossless)</source>
<translation>Deflate (bezeztrátová)</translation></message>
<message><source>Delete</source>
<translation>Smazat</translation></message>
<message><source>Delete points</source>
<translation>Smazat body</translation></message>
<message><source>Delete the selected points (Del)</source>
<translation>Smazat vybrané body (Del)</translation></message>
<message><source>Demos</source>
<translation>Ukázky</translation></message>
<message><source>Densify to</source>
<translation>Tolerance zhuštění</translation></message>
<message><source>Design matrix of the affine fit that this model refines, in centred and scaled coordinates</source>
<translation>Matice plánu afinní transformace, kterou tento model zpřesňuje, v redukovaných a normovaných souřadnicích</translation></message>
<message><source>Design matrix of the global part, in centred and scaled coordinates</source>
<translation>Matice plánu globální části v redukovaných a normovaných souřadnicích</translation></message>
<message><source>Design matrix, in centred and scaled coordinates</source>
<translation>Matice plánu v redukovaných a normovaných souřadnicích</translation></message>
<message><source>Design matrix…</source>
<translation>Matice plánu…</translation></message>
<message><source>Details</source>
<translation>Více</translation></message>
<message><source>Different points have the same {side} position, so one of them is probably wrong: {points}.</source>
<translation>Různé body mají stejnou polohu ({side}), takže jeden z nich je asi chybný: {points}.</translation></message>
<message><source>Dimensions keep their figures. A CAD program that redraws one measures it anew.</source>
<translation>Kóty si ponechávají své hodnoty. Program CAD, který kótu překreslí, ji změří znovu.</translation></message>
<message><source>Dimensions were taken apart into lines and text.</source>
<translation>Kóty byly rozloženy na čáry a text.</translation></message>
<message><source>Disagreements</source>
<translation>Nesoulady</translation></message>
<message><source>Dismiss</source>
<translation>Zavřít</translation></message>
<message><source>Display</source>
<translation>Zobrazení</translation></message>
<message><source>Distortion grid</source>
<translation>Deformační síť</translation></message>
<message><source>Distortion grid, bending × {factor:g}</source>
<translation>Deformační síť, deformace × {factor:g}</translation></message>
<message><source>Divisions</source>
<translation>Dělení</translation></message>
<message><source>Divisions across</source>
<translation>Počet dílků vodorovně</translation></message>
<message><source>Divisions are whole numbers: across, then down.</source>
<translation>Dělení se zadává celými čísly: vodorovně, potom svisle.</translation></message>
<message><source>Divisions down</source>
<translation>Počet dílků svisle</translation></message>
<message><source>Drag a point there, and see what follows</source>
<translation>Tam přetáhněte bod a sledujte, co se stane</translation></message>
<message><source>Drag a point, and see what follows.</source>
<translation>Přetáhněte bod a sledujte, co se stane.</translation></message>
<message><source>Drag the sheet to move it. Drag a corner to scale and turn it.</source>
<translation>Tažením list posunete. Tažením rohu změníte jeho velikost a otočení.</translation></message>
<message><source>Drag, scale and turn the sheet</source>
<translation>Posunout, zvětšit a otočit list</translation></message>
<message><source>Draw a mask around the part to keep</source>
<translation>Nakreslit masku kolem části, která se má ponechat</translation></message>
<message><source>Draw mask</source>
<translation>Nakreslit masku</translation></message>
<message><source>Drawing</source>
<translation>Kresba</translation></message>
<message><source>Drawings are tied along their outlines, and joined in one GeoPackage.</source>
<translation>Výkresy se navážou podél svých obrysů a spojí do jednoho souboru GeoPackage.</translation></message>
<message><source>Drawings joined: {count}. They now share {length} of boundary, where they differed by up to the tolerance of {tolerance}.</source>
<translation>Spojené výkresy: {count}. Mají nyní {length} společné hranice tam, kde se lišily nejvýše o toleranci {tolerance}.</translation></message>
<message><source>Drop a scanned map here, or:</source>
<translation>Přetáhněte sem naskenovanou mapu, nebo:</translation></message>
<message><source>Dubinin fits a quadratic to six points, and checks one position against ERDAS IMAGINE. It is the red cross, at column 500 and row 300.</source>
<translation>Dubinin určuje kvadratickou transformaci ze šesti bodů a jednu polohu porovnává s ERDAS IMAGINE. Je to červený křížek ve sloupci 500 a řádku 300.</translation></message>
<message><source>Dubinin: six points against ERDAS</source>
<translation>Dubinin: šest bodů ve srovnání s ERDAS</translation></message>
<message><source>Each drawing is placed on the visible layers, and all are joined in one layer.</source>
<translation>Každý výkres se umístí podle viditelných vrstev a všechny se spojí do jedné vrstvy.</translation></message>
<message><source>Each point left out</source>
<translation>Při vynechání bodu</translation></message>
<message><source>Each scan is placed by its file's name or by matching, and rectified.</source>
<translation>Každý sken se umístí podle názvu souboru nebo podle podkladu a rektifikuje se.</translation></message>
<message><source>East</source>
<translation>Východ</translation></message>
<message><source>East, north (longitude, latitude)</source>
<translation>Východ, sever (délka, šířka)</translation></message>
<message><source>East, then north. For example:</source>
<translation>Východ, potom sever. Například:</translation></message>
<message><source>Edge</source>
<translation>Styk</translation></message>
<message><source>Edges</source>
<translation>Styky</translation></message>
<message><source>Edit point</source>
<translation>Upravit bod</translation></message>
<message><source>Eight points</source>
<translation>Osm bodů</translation></message>
<message><source>Enter takes the proposed target. Or click the spot on the map yourself.</source>
<translation>Enter přijme navržený cíl. Nebo klikněte na místo v mapě sami.</translation></message>
<message><source>Enter takes this</source>
<translation>Enter přijme tento</translation></message>
<message><source>Equidistant conic</source>
<translation>Kuželové délkojevné</translation></message>
<message><source>Equirectangular</source>
<translation>Válcové obdélníkové</translation></message>
<message><source>Error at {id}</source>
<translation>Chyba v bodě {id}</translation></message>
<message><source>Errors</source>
<translation>Chyby</translation></message>
<message><source>Errors in x and y</source>
<translation>Chyby v x a y</translation></message>
<message><source>Estimates the seven parameters between two datums, in both rotation conventions. Each list holds a point number, two coordinates and a height; or, with no CRS, geocentric X, Y and Z.</source>
<translation>Odhadne sedm parametrů mezi dvěma geodetickými systémy, v obou konvencích rotace. Každý seznam obsahuje číslo bodu, dvě souřadnice a výšku; nebo, bez CRS, geocentrické X, Y a Z.</translation></message>
<message><source>Even so, the error there is small.</source>
<translation>I tak je tam chyba malá.</translation></message>
<message><source>Every figure and note</source>
<translation>Všechny údaje a poznámky</translation></message>
<message><source>Exact repeats were merged into one point: {points}.</source>
<translation>Přesné duplicity byly sloučeny do jednoho bodu: {points}.</translation></message>
<message><source>Exaggeration</source>
<translation>Zvětšení</translation></message>
<message><source>Exchange sources and targets</source>
<translation>Zaměnit zdroje a cíle</translation></message>
<message><source>Expect an error of about {size}.</source>
<translation>Očekávejte chybu asi {size}.</translation></message>
<message><source>Expected</source>
<translation>Očekávaná</translation></message>
<message><source>Expected error</source>
<translation>Očekávaná chyba</translation></message>
<message><source>Expected error {unit}</source>
<translation>Očekávaná chyba {unit}</translation></message>
<message><source>Export layers</source>
<translation>Exportovat vrstvy</translation></message>
<message><source>Export…</source>
<translation>Exportovat…</translation></message>
<message><source>Extent</source>
<translation>Rozsah</translation></message>
<message><source>Fail. Points that are off by more than {tolerance}: {count}.</source>
<translation>Nevyhovuje. Počet bodů s odchylkou nad {tolerance}: {count}.</translation></message>
<message><source>Fail: of {count} check points, these are off by more than {tolerance}: {points}.</source>
<translation>Nevyhovuje: z kontrolních bodů ({count}) mají tyto odchylku nad {tolerance}: {points}.</translation></message>
<message><source>Features that could not be transformed</source>
<translation>Prvky, které se nepodařilo transformovat</translation></message>
<message><source>Ferro</source>
<translation>Ferro</translation></message>
<message><source>Fewer than two drawings were placed, so there is nothing to join. {reason}</source>
<translation>Umístěny byly méně než dva výkresy, takže není co spojit. {reason}</translation></message>
<message><source>Field of names</source>
<translation>Pole s označeními</translation></message>
<message><source>Figure</source>
<translation>Charakteristika</translation></message>
<message><source>Figures</source>
<translation>Údaje</translation></message>
<message><source>Find frame and grid</source>
<translation>Najít rám a síť</translation></message>
<message><source>Find its projection</source>
<translation>Najít jeho zobrazení</translation></message>
<message><source>Find it…</source>
<translation>Najít…</translation></message>
<message><source>Find points</source>
<translation>Najít body</translation></message>
<message><source>Find points by matching</source>
<translation>Najít body porovnáním</translation></message>
<message><source>Find points on the map</source>
<translation>Najít body v mapě</translation></message>
<message><source>Find points on today's parcels, or click a corner of the drawing.</source>
<translation>Najděte body podle dnešních parcel, nebo klikněte na lomový bod výkresu.</translation></message>
<message><source>Find the blunder</source>
<translation>Najděte hrubou chybu</translation></message>
<message><source>Find the frame</source>
<translation>Najít rám</translation></message>
<message><source>Find the frame, and give it this sheet's corners</source>
<translation>Najít rám a přiřadit mu rohy tohoto listu</translation></message>
<message><source>Find the sheet</source>
<translation>Najít list</translation></message>
<message><source>Find ticks and crosses</source>
<translation>Najít rysky a křížky</translation></message>
<message><source>Find {name}</source>
<translation>Najít {name}</translation></message>
<message><source>Finding points</source>
<translation>Hledání bodů</translation></message>
<message><source>Finds the neat line and saves it as the mask of a document. Given the corners' coordinates, and the divisions or the grid's spacing, it also adds each tick and cross that the scan shows.</source>
<translation>Najde vnitřní rám a uloží jej jako masku dokumentu. Jsou-li zadány souřadnice rohů a dělení nebo rozestup sítě, přidá i každou rysku a křížek, které jsou na skenu vidět.</translation></message>
<message><source>First order</source>
<translation>První stupeň</translation></message>
<message><source>Fit and report</source>
<translation>Transformační klíč a protokol</translation></message>
<message><source>Fit to view</source>
<translation>Do pohledu</translation></message>
<message><source>Fits a model to control points and writes a report. The expected error estimates the RMSE over the sheet: judge the fit by that.</source>
<translation>Vypočte transformační klíč z identických bodů a vytvoří protokol. Očekávaná chyba odhaduje RMSE na celém listu: klíč posuzujte podle ní.</translation></message>
<message><source>Folder of documents</source>
<translation>Složka s dokumenty</translation></message>
<message><source>Follow the graticule</source>
<translation>Sledovat zeměpisnou síť</translation></message>
<message><source>For the longitudes that you have typed, and will type</source>
<translation>Platí pro délky, které jste zapsali i které zapíšete</translation></message>
<message><source>Format</source>
<translation>Formát</translation></message>
<message><source>Found by matching.</source>
<translation>Nalezen porovnáním s podkladem.</translation></message>
<message><source>Four corners</source>
<translation>Čtyři rohy</translation></message>
<message><source>Frame and grid</source>
<translation>Rám a síť</translation></message>
<message><source>Frame {number}, {share:.0%} inked</source>
<translation>Rám {number}, vykreslený na {share:.0%}</translation></message>
<message><source>Free affine</source>
<translation>Volná afinní</translation></message>
<message><source>From 0 to 1, for a point that was found in the image</source>
<translation>Od 0 do 1, pro bod nalezený v obrázku</translation></message>
<message><source>From a sheet index</source>
<translation>Z kladu listů</translation></message>
<message><source>From rough (exponential) to smooth (matern52).</source>
<translation>Od drsné (exponenciální) po hladkou (matern52).</translation></message>
<message><source>From three or four crossings of the meridians and parallels, it finds the others and saves them as the points of a document.</source>
<translation>Ze tří nebo čtyř průsečíků poledníků a rovnoběžek najde ostatní a uloží je jako body dokumentu.</translation></message>
<message><source>GDAL cannot read the entity that ends at line {line}, such as a spline without control points. Save the drawing as a DXF of version R12.</source>
<translation>GDAL nedokáže přečíst entitu, která končí na řádku {line}, například spline bez řídicích bodů. Uložte kresbu jako DXF verze R12.</translation></message>
<message><source>GRASS counts the source y upward from the bottom of the image.</source>
<translation>GRASS počítá zdrojové y nahoru od spodního okraje obrázku.</translation></message>
<message><source>GeoPackage</source>
<translation>GeoPackage</translation></message>
<message><source>GeoTIFF</source>
<translation>GeoTIFF</translation></message>
<message><source>Georeference Annotation</source>
<translation>Georeference Annotation</translation></message>
<message><source>Georeference with SheetFit</source>
<translation>Georeferencovat pomocí SheetFit</translation></message>
<message><source>Georeferencing report</source>
<translation>Protokol o georeferencování</translation></message>
<message><source>Geospatial PDF</source>
<translation>Georeferencované PDF</translation></message>
<message><source>Give a vector or a raster layer, and the output that goes with it.</source>
<translation>Zadejte vektorovou nebo rastrovou vrstvu a k ní příslušný výstup.</translation></message>
<message><source>Give one number, or two: across, then down.</source>
<translation>Zadejte jedno číslo nebo dvě: vodorovně, potom svisle.</translation></message>
<message><source>Give the divisions of the frame, or the spacing of its grid.</source>
<translation>Zadejte dělení rámu nebo rozestup jeho sítě.</translation></message>
<message><source>Give the name of the output after that of the source.</source>
<translation>Za názvem zdroje zadejte název výstupu.</translation></message>
<message><source>Give the project this projection as its CRS</source>
<translation>Nastavit toto zobrazení jako CRS projektu</translation></message>
<message><source>Give the two lists, or the two pairs of columns, the other way round.</source>
<translation>Zadejte oba seznamy, nebo obě dvojice sloupců, v opačném pořadí.</translation></message>
<message><source>Gives the corners and the CRS of a sheet such as O-37-122. Given its scan too, it finds the frame and the marks, and saves them as a document.</source>
<translation>Určí rohy a CRS listu, například O-37-122. Zadáte-li i jeho sken, najde rám a značky a uloží je jako dokument.</translation></message>
<message><source>Go there (B)</source>
<translation>Přejít (B)</translation></message>
<message><source>Go to the worst point, then the next (W)</source>
<translation>Přejít na nejhorší bod, potom na další (W)</translation></message>
<message><source>Graticule</source>
<translation>Zeměpisná síť</translation></message>
<message><source>Greenwich, or the CRS's own</source>
<translation>Greenwich, nebo poledník CRS</translation></message>
<message><source>Grid</source>
<translation>Mřížka</translation></message>
<message><source>Grid spacing</source>
<translation>Rozestup sítě</translation></message>
<message><source>Grid's CRS</source>
<translation>CRS sítě</translation></message>
<message><source>Hammer</source>
<translation>Hammerovo</translation></message>
<message><source>Hard seam</source>
<translation>Ostrý šev</translation></message>
<message><source>Hard: as in the paper</source>
<translation>Ostré: jako v článku</translation></message>
<message><source>Hatches became plain areas.</source>
<translation>Ze šraf se staly obyčejné plochy.</translation></message>
<message><source>Heights stay as they are, and were not scaled with the drawing.</source>
<translation>Výšky zůstávají beze změny a nebyly zvětšeny ani zmenšeny s kresbou.</translation></message>
<message><source>IIIF address</source>
<translation>Adresa IIIF</translation></message>
<message><source>Id</source>
<translation>Číslo</translation></message>
<message><source>Ids of the control points (the others check)</source>
<translation>Čísla identických bodů (ostatní jsou kontrolní)</translation></message>
<message><source>If the layers are in reading order, this says which frame corners are shared.</source>
<translation>Jsou-li vrstvy v pořadí čtení, určuje, které rohy rámů jsou společné.</translation></message>
<message><source>In the sheet's own projection, the points {points} take their other coordinate from the fit. The error figures are then too low.</source>
<translation>Ve vlastním zobrazení listu přebírají body {points} druhou souřadnici z transformace. Udávané chyby jsou pak příliš malé.</translation></message>
<message><source>In which order does each list give its coordinates?</source>
<translation>V jakém pořadí uvádějí seznamy souřadnice?</translation></message>
<message><source>In “{text}”, minutes and seconds must be below 60, and only the last number may have decimals.</source>
<translation>V „{text}“ musí být minuty a vteřiny menší než 60 a desetinná místa smí mít jen poslední číslo.</translation></message>
<message><source>Index: {name}</source>
<translation>Klad: {name}</translation></message>
<message><source>Ink only</source>
<translation>Jen kresba</translation></message>
<message><source>International and Soviet sheets</source>
<translation>Mezinárodní a sovětské listy</translation></message>
<message><source>Inverse distance (Jung)</source>
<translation>Inverzní vzdálenost (Jungova)</translation></message>
<message><source>It gives less weight to points that are far off.</source>
<translation>Bodům s velkou odchylkou dává menší váhu.</translation></message>
<message><source>It has no points. Was it saved before it was handed in?</source>
<translation>Nemá žádné body. Byl před odevzdáním uložen?</translation></message>
<message><source>It is not sure of its best places so far, and is searching further.</source>
<translation>Dosud nejlepší místa nejsou jistá, hledání pokračuje.</translation></message>
<message><source>It is not sure that the sheet matches the reference where it lies now, so no point was added. Check its place, mask its margins and legend, or try another layer.</source>
<translation>Není jisté, že list odpovídá podkladu tam, kde teď leží, a proto nebyl přidán žádný bod. Zkontrolujte jeho polohu, zamaskujte okraje a legendu, nebo zkuste jinou vrstvu.</translation></message>
<message><source>It is not sure. Is this the right place? ({number} of {count})</source>
<translation>Není to jisté. Je toto správné místo? ({number} z {count})</translation></message>
<message><source>It lies too far from the other sheets to join their mosaic. Check its name.</source>
<translation>Leží příliš daleko od ostatních listů, než aby patřil do jejich mozaiky. Zkontrolujte jeho název.</translation></message>
<message><source>It names the scan's file, which Allmaps cannot show. To publish it, give the image's IIIF address{remedy}.</source>
<translation>Uvádí soubor skenu, který Allmaps neumí zobrazit. Pro zveřejnění zadejte adresu IIIF obrázku{remedy}.</translation></message>
<message><source>It stays under Open, Unsaved work.</source>
<translation>Zůstává v nabídce Otevřít, Neuložená práce.</translation></message>
<message><source>Its CRS is in {name}. Keep the two files together.</source>
<translation>Jeho souřadnicový systém je v {name}. Ponechte oba soubory pohromadě.</translation></message>
<message><source>Its lines as {format}</source>
<translation>Jeho čáry jako {format}</translation></message>
<message><source>Its numbers are in {crs}.</source>
<translation>Jeho čísla jsou v {crs}.</translation></message>
<message><source>Its scan is now named {name}, so it was left out.</source>
<translation>Jeho sken se nyní jmenuje {name}, proto byl vynechán.</translation></message>
<message><source>Its sheet, “{name}”, does not come from this seed, or has been renamed. Check the seed, or put the picture's original name back in the document.</source>
<translation>Jeho list „{name}“ nepochází z tohoto klíče, nebo byl přejmenován. Zkontrolujte klíč, nebo do dokumentu vraťte původní název obrázku.</translation></message>
<message><source>JPEG (small, lossy)</source>
<translation>JPEG (malý soubor, ztrátová)</translation></message>
<message><source>JPEG compression holds only 8-bit grey or RGB images. Choose deflate.</source>
<translation>Komprese JPEG podporuje jen 8bitové šedé nebo RGB obrázky. Zvolte deflate.</translation></message>
<message><source>JPEG with a world file</source>
<translation>JPEG s world file</translation></message>
<message><source>Jakarta (Batavia)</source>
<translation>Jakarta (Batávie)</translation></message>
<message><source>Ježek: conditions and grids</source>
<translation>Ježek: podmínky a gridy</translation></message>
<message><source>Join a folder of drawings…</source>
<translation>Spojit složku výkresů…</translation></message>
<message><source>Join two lists</source>
<translation>Spojit dva seznamy</translation></message>
<message><source>Joined drawings</source>
<translation>Spojené výkresy</translation></message>
<message><source>Joined drawings are not densified, as their boundaries would part again.</source>
<translation>Spojené výkresy se nezahušťují, protože by se jejich hranice znovu rozešly.</translation></message>
<message><source>KMZ, for Google Earth</source>
<translation>KMZ pro Google Earth</translation></message>
<message><source>Keep the numbers</source>
<translation>Ponechat čísla</translation></message>
<message><source>Keep the old numbers instead</source>
<translation>Raději ponechat původní čísla</translation></message>
<message><source>Kind</source>
<translation>Druh</translation></message>
<message><source>Label the points</source>
<translation>Zobrazit čísla bodů</translation></message>
<message><source>Lambert azimuthal equal-area</source>
<translation>Lambertovo azimutální plochojevné</translation></message>
<message><source>Lambert conformal conic</source>
<translation>Lambertovo konformní kuželové</translation></message>
<message><source>Lanczos</source>
<translation>Lanczos</translation></message>
<message><source>Largest change of an angle (°)</source>
<translation>Největší změna úhlu (°)</translation></message>
<message><source>Largest departure from the model</source>
<translation>Největší odchylka od modelu</translation></message>
<message><source>Largest departure from the points</source>
<translation>Největší odchylka od bodů</translation></message>
<message><source>Largest departure from the spline</source>
<translation>Největší rozdíl proti splajnu</translation></message>
<message><source>Largest if left out</source>
<translation>Největší při vynechání</translation></message>
<message><source>Largest residual</source>
<translation>Největší odchylka</translation></message>
<message><source>Largest tear</source>
<translation>Největší trhlina</translation></message>
<message><source>Latitude and longitude seem to be swapped.</source>
<translation>Zeměpisná šířka a délka jsou zřejmě prohozené.</translation></message>
<message><source>Layer</source>
<translation>Vrstva</translation></message>
<message><source>Layers</source>
<translation>Vrstvy</translation></message>
<message><source>Layers keep their names, but not their colours or states. Fonts and widths may change.</source>
<translation>Hladiny si zachovají názvy, ale ne barvy ani stavy. Písma a šířky se mohou změnit.</translation></message>
<message><source>Least squares as in Ježek (2008). The sheet and its blunder are invented.</source>
<translation>Nejmenší čtverce podle Ježka (2008). List i jeho hrubá chyba jsou smyšlené.</translation></message>
<message><source>Leave out the mask</source>
<translation>Vynechat masku</translation></message>
<message><source>Leave-one-out RMSE</source>
<translation>RMSE při vynechání bodu</translation></message>
<message><source>Leave-one-out errors</source>
<translation>Chyby při vynechání bodu</translation></message>
<message><source>Leave-one-out errors in {unit}, drawn × {factor:g}</source>
<translation>Chyby při vynechání bodu ({unit}), zvětšené × {factor:g}</translation></message>
<message><source>Left out</source>
<translation>Při vynechání</translation></message>
<message><source>Left out of the fit, point 5 can no longer pull the sheet toward itself. The test by studentised residuals flags it.</source>
<translation>Když se bod 5 z výpočtu vynechá, už nemůže táhnout list k sobě. Test studentizovaných odchylek jej označí.</translation></message>
<message><source>Line {line} is not a point, and was left out: “{text}”.</source>
<translation>Řádek {line} není bod a byl vynechán: „{text}“.</translation></message>
<message><source>Link spots on the sheet to the map, pair by pair.</source>
<translation>Spojujte místa na listu s mapou, dvojici po dvojici.</translation></message>
<message><source>Lisbon</source>
<translation>Lisabon</translation></message>
<message><source>List of sources</source>
<translation>Seznam zdrojových bodů</translation></message>
<message><source>List of targets, joined by point number</source>
<translation>Seznam cílových bodů, připojený podle čísel bodů</translation></message>
<message><source>Load points</source>
<translation>Načíst body</translation></message>
<message><source>Load points…</source>
<translation>Načíst body…</translation></message>
<message><source>Load them</source>
<translation>Načíst je</translation></message>
<message><source>Longitudes and latitudes need a target CRS that is on the Earth.</source>
<translation>Zeměpisné délky a šířky potřebují cílový CRS, který je na Zemi.</translation></message>
<message><source>Longitudes from</source>
<translation>Základní poledník</translation></message>
<message><source>Look at the fit, then rectify. A click on the sheet adds a point.</source>
<translation>Prohlédněte si výsledek a rektifikujte. Kliknutím na list přidáte bod.</translation></message>
<message><source>Looking for patches</source>
<translation>Hledání záplat</translation></message>
<message><source>Looking for the target</source>
<translation>Hledání cíle</translation></message>
<message><source>MBTiles cannot hold a sheet that lies across the 180° meridian. Write a GeoPackage.</source>
<translation>MBTiles nepojme list, který leží přes poledník 180°. Zapište GeoPackage.</translation></message>
<message><source>MBTiles, for a phone</source>
<translation>MBTiles do telefonu</translation></message>
<message><source>Made</source>
<translation>Vyhotoveno</translation></message>
<message><source>Madrid</source>
<translation>Madrid</translation></message>
<message><source>Magnifier (M)</source>
<translation>Lupa (M)</translation></message>
<message><source>Make a patch of four points (P)</source>
<translation>Vytvořit záplatu ze čtyř bodů (P)</translation></message>
<message><source>Make it small</source>
<translation>Zmenšit</translation></message>
<message><source>Make the paper clear</source>
<translation>Zprůhlednit papír</translation></message>
<message><source>Make this projection the target CRS</source>
<translation>Nastavit toto zobrazení jako cílový CRS</translation></message>
<message><source>Map scale 1 :</source>
<translation>Měřítko mapy 1 :</translation></message>
<message><source>Map {number}, points: {count}</source>
<translation>Mapa {number}, body: {count}</translation></message>
<message><source>Maps on this scan, each with its own output: {count}.</source>
<translation>Počet map na tomto skenu, každá s vlastním výstupem: {count}.</translation></message>
<message><source>Marks are predicted from the fit. Give the corners' coordinates, or three control points, first.</source>
<translation>Značky se předpovídají z transformačního klíče. Nejprve zadejte souřadnice rohů nebo tři identické body.</translation></message>
<message><source>Match corners by position</source>
<translation>Přiřadit rohy podle polohy</translation></message>
<message><source>Match to the map on view</source>
<translation>Přiřadit k zobrazené mapě</translation></message>
<message><source>Matching is not sure of its place. Look at its guesses on the contact sheet, and confirm one in {name}.</source>
<translation>Vyhledávání si není jisté jeho polohou. Prohlédněte si odhady v přehledu listů a jeden potvrďte v {name}.</translation></message>
<message><source>Matérn 3/2</source>
<translation>Matérn 3/2</translation></message>
<message><source>Matérn 5/2</source>
<translation>Matérn 5/2</translation></message>
<message><source>Mercator</source>
<translation>Mercatorovo</translation></message>
<message><source>Meridians are {across} apart, and parallels {down}. Crossings added as control points: {sure}. Doubtful, and left off for review: {doubtful}.</source>
<translation>Poledníky jsou po {across} a rovnoběžky po {down}. Průsečíky přidané jako identické body: {sure}. Nejisté, ponechané vypnuté ke kontrole: {doubtful}.</translation></message>
<message><source>Messtischblatt (TK25)</source>
<translation>Německá mapa 1:25 000 (TK25)</translation></message>
<message><source>Method</source>
<translation>Metoda</translation></message>
<message><source>Methods: Ježek (2008), Výpočet transformačních koeficientů vybraných 2D transformací, and his text on grids. The sheet is invented.</source>
<translation>Metody: Ježek (2008), Výpočet transformačních koeficientů vybraných 2D transformací, a jeho text o gridech. List je smyšlený.</translation></message>
<message><source>Miller cylindrical</source>
<translation>Millerovo válcové</translation></message>
<message><source>Minus the row on a scan</source>
<translation>Řádek na skenu se záporným znaménkem</translation></message>
<message><source>Mirror</source>
<translation>Zrcadlení</translation></message>
<message><source>Mismatch along the edges</source>
<translation>Nesoulad na stycích</translation></message>
<message><source>Model</source>
<translation>Model</translation></message>
<message><source>Model options, as power=3; trend=affine</source>
<translation>Volby modelu, např. power=3; trend=affine</translation></message>
<message><source>Models: Ježek (2008), Schneider and Kálnová (1998), Tuno, Dubinin (2008). The sheet is invented.</source>
<translation>Modely: Ježek (2008), Schneider a Kálnová (1998), Tuno, Dubinin (2008). List je smyšlený.</translation></message>
<message><source>Modra: a local projective patch</source>
<translation>Modra: lokální projektivní záplata</translation></message>
<message><source>Mollweide</source>
<translation>Mollweidovo</translation></message>
<message><source>More</source>
<translation>Více</translation></message>
<message><source>More points will no longer help much.</source>
<translation>Další body už příliš nepomohou.</translation></message>
<message><source>More points will no longer help this model. Try the automatic one.</source>
<translation>Další body už tomuto modelu nepomohou. Zkuste automatický.</translation></message>
<message><source>More points would lower the error.</source>
<translation>Další body by chybu snížily.</translation></message>
<message><source>Mosaic</source>
<translation>Mozaika</translation></message>
<message><source>Most of the points lie off the scan, which is {width} × {height} pixels. They may belong to another image.</source>
<translation>Většina bodů leží mimo sken, který má {width} × {height} px. Možná patří k jinému obrázku.</translation></message>
<message><source>Most of the points lie outside the mask, so it may show another map than theirs. Draw it again, or do without it{remedy}.</source>
<translation>Většina bodů leží mimo masku, která tak možná ukazuje jinou mapu. Nakreslete ji znovu, nebo ji vynechte{remedy}.</translation></message>
<message><source>Most of the points' sources lie off the scan.</source>
<translation>Většina zdrojových bodů leží mimo sken.</translation></message>
<message><source>Most of the result lies outside the area where {crs} is used, though the points lie inside. Check the points and the model.</source>
<translation>Většina výsledku leží mimo území, kde se používá {crs}, ačkoli body leží uvnitř. Zkontrolujte body a model.</translation></message>
<message><source>Move by hand</source>
<translation>Posunout ručně</translation></message>
<message><source>Move point</source>
<translation>Přesunout bod</translation></message>
<message><source>NTv2 and NADCON link longitudes and latitudes on two datums. Give the CRS of both sides{remedy}, or write a .json or .tif grid in the plane.</source>
<translation>NTv2 a NADCON spojují délky a šířky ve dvou datumech. Zadejte CRS obou stran{remedy} nebo zapište mřížku .json či .tif v rovině.</translation></message>
<message><source>Name each column once, from {fields}, with “-” for one to skip. Both source and both target coordinates are needed.</source>
<translation>Každý sloupec pojmenujte jednou, některým z názvů {fields}; „-“ sloupec přeskočí. Potřebné jsou obě zdrojové i obě cílové souřadnice.</translation></message>
<message><source>Nearest neighbour</source>
<translation>Nejbližší soused</translation></message>
<message><source>Negate the sources{remedy}.</source>
<translation>Obraťte znaménka zdrojových bodů{remedy}.</translation></message>
<message><source>Negate the targets, which are positive S-JTSK Y, X{remedy}.</source>
<translation>Obraťte znaménka cílových bodů, které jsou v kladném S-JTSK Y, X{remedy}.</translation></message>
<message><source>Neighbour</source>
<translation>Soused</translation></message>
<message><source>New patch</source>
<translation>Nová záplata</translation></message>
<message><source>Next</source>
<translation>Další</translation></message>
<message><source>Next guess</source>
<translation>Další odhad</translation></message>
<message><source>Next in doubt</source>
<translation>Další sporný</translation></message>
<message><source>No</source>
<translation>Ne</translation></message>
<message><source>No feature has a place under this map, so nothing was written.</source>
<translation>Žádný prvek nemá v této transformaci polohu, a proto nebylo nic zapsáno.</translation></message>
<message><source>No frame was found. Click its corners under Frame and grid.</source>
<translation>Rám nebyl nalezen. Klikněte na jeho rohy v části Rám a síť.</translation></message>
<message><source>No frame was found. Click near its four corners instead.</source>
<translation>Nebyl nalezen žádný rám. Klikněte tedy poblíž jeho čtyř rohů.</translation></message>
<message><source>No frame was found. Give rough corners to start from{remedy}.</source>
<translation>Rám nebyl nalezen. Zadejte pro začátek přibližné rohy{remedy}.</translation></message>
<message><source>No graticule was found next to the crossings. Check their longitudes and latitudes, add another, or give the spacing.</source>
<translation>Vedle průsečíků nebyla nalezena zeměpisná síť. Zkontrolujte jejich délky a šířky, přidejte další, nebo zadejte rozestup.</translation></message>
<message><source>No layer is loaded from a file</source>
<translation>Žádná vrstva není načtena ze souboru</translation></message>
<message><source>No other point lies inside to check it. {seam}</source>
<translation>Uvnitř neleží žádný další bod pro kontrolu. {seam}</translation></message>
<message><source>No patch would help: no group of residuals agrees well enough.</source>
<translation>Žádná záplata by nepomohla: žádná skupina odchylek se dostatečně neshoduje.</translation></message>
<message><source>No projection fits the sheet better than that of the target CRS.</source>
<translation>Žádné zobrazení neodpovídá listu lépe než zobrazení cílového CRS.</translation></message>
<message><source>No projection was found. That takes a CRS on the Earth, and four points or more that are some 200 km apart.</source>
<translation>Zobrazení nebylo nalezeno. Je k tomu třeba CRS na Zemi a aspoň čtyři body vzdálené asi 200 km.</translation></message>
<message><source>No shear, and Sx = 1.01 Sy</source>
<translation>Bez zkosení, Sx = 1,01 Sy</translation></message>
<message><source>No shear, and Sx = Sy</source>
<translation>Bez zkosení, Sx = Sy</translation></message>
<message><source>No sheet of the series is determined.</source>
<translation>Žádný list série není určen.</translation></message>
<message><source>No two sheets share a tie point or a frame corner. Click ties, or give each sheet its frame as a mask, and the length of a row.</source>
<translation>Žádné dva listy nemají společný spojovací bod ani roh rámu. Vyznačte spojovací body nebo zadejte každému listu rám jako masku a délku řady.</translation></message>
<message><source>No, point {id} is sound. Try another.</source>
<translation>Ne, bod {id} je v pořádku. Zkuste jiný.</translation></message>
<message><source>None</source>
<translation>Nic</translation></message>
<message><source>None of the points {points} gives a target {axis}. Add one that does.</source>
<translation>Žádný z bodů {points} neudává cílové {axis}. Přidejte takový, který je udává.</translation></message>
<message><source>None of the {count} predicted marks was found, so no point was added.</source>
<translation>Nebyla nalezena žádná z předpovězených značek ({count}), proto nebyl přidán žádný bod.</translation></message>
<message><source>North</source>
<translation>Sever</translation></message>
<message><source>North, east (latitude, longitude)</source>
<translation>Sever, východ (šířka, délka)</translation></message>
<message><source>Not known</source>
<translation>Neznámé</translation></message>
<message><source>Not now</source>
<translation>Teď ne</translation></message>
<message><source>Not placed: {sheets}.</source>
<translation>Neumístěno: {sheets}.</translation></message>
<message><source>Not set</source>
<translation>Nenastaveno</translation></message>
<message><source>Nothing but its name vouches for this sheet, and so short a name can also be a year, a leaf or a section. Check that it is {name}.</source>
<translation>Pro tento list svědčí jen jeho název, a tak krátký název může být i rok, strana nebo sekce. Ověřte, že je to {name}.</translation></message>
<message><source>Nothing but its name vouches for this sheet, and that can also mean {others}. Check the scale in the margin.</source>
<translation>Za tento list ručí jen jeho název, a ten může znamenat i {others}. Zkontrolujte měřítko na okraji.</translation></message>
<message><source>Nothing matched on {share:.0%} of the sheet, and the error there is not known.</source>
<translation>Na {share:.0%} listu se nenašla žádná shoda a chyba tam není známa.</translation></message>
<message><source>Nothing matched on {share:.0%} of the sheet. Its place is less sure there.</source>
<translation>Na {share:.0%} listu nebyla nalezena shoda. Jeho poloha je tam méně jistá.</translation></message>
<message><source>Nothing of the scan would be seen in the output, so none was written. Check the mask, the extent and the pixel size.</source>
<translation>Ve výstupu by ze skenu nebylo nic vidět, a proto nebyl zapsán. Zkontrolujte masku, rozsah a velikost pixelu.</translation></message>
<message><source>Nothing was written. {reason}</source>
<translation>Nic nebylo zapsáno. {reason}</translation></message>
<message><source>Now all points are found, and the old survey proves to be off in places. No affine map follows that. Ježek runs a spline through the points, and stores it as shifts at the nodes of a grid, as NADCON and NTv2 do.</source>
<translation>Teď jsou dohledány všechny body a staré měření je místy posunuté. To žádná afinní transformace nevystihne. Ježek body proloží splajnem a uloží jej jako posuny v uzlech gridu, stejně jako NADCON a NTv2.</translation></message>
<message><source>Now click the same spot on the map, or type its coordinates. Esc cancels.</source>
<translation>Nyní klikněte na totéž místo na mapě nebo napište jeho souřadnice. Esc akci zruší.</translation></message>
<message><source>Now give the divisions or the grid's spacing, and find the marks.</source>
<translation>Nyní zadejte dělení nebo rozestup sítě a vyhledejte značky.</translation></message>
<message><source>Now type what the margin says, or click that line on the map. Esc cancels.</source>
<translation>Nyní napište údaj z okraje, nebo klikněte na tuto čáru v mapě. Esc akci zruší.</translation></message>
<message><source>Now{unit}</source>
<translation>Nyní{unit}</translation></message>
<message><source>Nudge point</source>
<translation>Jemně posunout bod</translation></message>
<message><source>Number of shifts</source>
<translation>Počet posunů</translation></message>
<message><source>Of the projections tried, the nearest to the sheet's is {name}.</source>
<translation>Ze zkoušených zobrazení je listu nejbližší {name}.</translation></message>
<message><source>Of {count} predicted marks, {sure} were added as control points, and {doubtful} are doubtful and left off for review.</source>
<translation>Předpovězené značky: {count}. Přidané jako identické body: {sure}. Nejisté, ponechané vypnuté ke kontrole: {doubtful}.</translation></message>
<message><source>One affine map for each triangle. It passes through every point, and kinks at edges.</source>
<translation>Jedna afinní transformace pro každý trojúhelník. Prochází každým bodem a na hranách se láme.</translation></message>
<message><source>One bent sheet under every model</source>
<translation>Jeden zdeformovaný list ve všech modelech</translation></message>
<message><source>One coordinate in {source} cannot be converted to {target} without the other. Make the first the target CRS.</source>
<translation>Jednu souřadnici v {source} nelze bez druhé převést do {target}. Nastavte první z nich jako cílový CRS.</translation></message>
<message><source>One fit has two errors. A residual says how well it meets a point that it was given. Leave each point out in turn, and you see how well it predicts one.</source>
<translation>Jedna transformace má dvě chyby. Odchylka říká, jak dobře prochází bodem, který dostala. Vynechte postupně každý bod a uvidíte, jak dobře jej předpoví.</translation></message>
<message><source>One more point would help most near {x}, {y} on the source.</source>
<translation>Další bod by nejvíce pomohl poblíž {x}, {y} ve zdroji.</translation></message>
<message><source>One number, then Enter</source>
<translation>Jedno číslo, pak Enter</translation></message>
<message><source>One of these 25 points is 10 m off. The cubic has bent toward it, so its residual need not stand out. Click the point that you suspect.</source>
<translation>Jeden z těchto 25 bodů je posunut o 10 m. Kubická transformace se k němu prohnula, takže jeho odchylka nemusí vyčnívat. Klikněte na bod, který podezíráte.</translation></message>
<message><source>Only the PDF's lines were written, without its text and its images.</source>
<translation>Z PDF byly zapsány jen čáry, bez textu a obrázků.</translation></message>
<message><source>Only the five points along the middle road could be found again. They say little about the direction across it, and the free affine map guesses. But we know that the paper has no shear, and has shrunk 1% more along x. Ježek adds such conditions to the adjustment.</source>
<translation>Dohledat se podařilo jen pět bodů podél prostřední cesty. O směru napříč říkají málo a volná afinní transformace hádá. Víme ale, že papír není zkosený a ve směru x se srazil o 1 % více. Ježek takové podmínky přidává do vyrovnání.</translation></message>
<message><source>Opacity</source>
<translation>Krytí</translation></message>
<message><source>Open a scanned sheet to begin.</source>
<translation>Začněte otevřením naskenovaného mapového listu.</translation></message>
<message><source>Open a sheet</source>
<translation>Otevřít mapový list</translation></message>
<message><source>Open a sheet…</source>
<translation>Otevřít mapový list…</translation></message>
<message><source>Open drawings in this CRS: {count}. They are tied along their outlines.</source>
<translation>Otevřené výkresy v tomto CRS: {count}. Spojí se podél svých obrysů.</translation></message>
<message><source>Open in the dock</source>
<translation>Otevřít v panelu</translation></message>
<message><source>Open it in QGIS.</source>
<translation>Otevřete jej v QGIS.</translation></message>
<message><source>Open sheet</source>
<translation>Otevřít list</translation></message>
<message><source>Open sheets in this CRS: {count}. Give each its frame as the mask.</source>
<translation>Otevřené listy v tomto souřadnicovém systému: {count}. Každému dejte jeho rám jako masku.</translation></message>
<message><source>Open the image that it was made from.</source>
<translation>Otevřete obrázek, ze kterého vznikl.</translation></message>
<message><source>OpenStreetMap's servers give only what is on view. Show the layer, and the whole of the sheet's area.</source>
<translation>Servery OpenStreetMap poskytují jen to, co je zobrazeno. Zobrazte vrstvu a celou oblast listu.</translation></message>
<message><source>Open…</source>
<translation>Otevřít…</translation></message>
<message><source>Or a drawing</source>
<translation>Nebo výkres</translation></message>
<message><source>Or here</source>
<translation>Nebo zde</translation></message>
<message><source>Orthographic</source>
<translation>Ortografické</translation></message>
<message><source>Oslo (Christiania)</source>
<translation>Oslo (Kristiania)</translation></message>
<message><source>Output</source>
<translation>Výstup</translation></message>
<message><source>Output CRS</source>
<translation>Výstupní CRS</translation></message>
<message><source>Output folder</source>
<translation>Výstupní složka</translation></message>
<message><source>Overlay</source>
<translation>Překryv</translation></message>
<message><source>Overviews</source>
<translation>Pyramidy</translation></message>
<message><source>PNG with a world file</source>
<translation>PNG s world file</translation></message>
<message><source>PROJ can express affine maps and polynomials, without patches, and this fit is neither. Build a grid of it, which PROJ applies with tinshift.</source>
<translation>PROJ umí vyjádřit afinní a polynomické transformace bez záplat a tato taková není. Vytvořte z ní mřížku, kterou PROJ použije přes tinshift.</translation></message>
<message><source>PROJ has only a ballpark datum shift from {source} to {target}, so the position may be off by hundreds of metres. Work in one CRS, or use a definition with +towgs84.</source>
<translation>PROJ má z {source} do {target} jen přibližný posun datumu, takže poloha může být chybná o stovky metrů. Pracujte v jednom CRS nebo použijte definici s +towgs84.</translation></message>
<message><source>PROJ is set to download a datum grid for these coordinates, and could not. Go online, or set PROJ_NETWORK=OFF to convert without the grid.</source>
<translation>PROJ má pro tyto souřadnice stáhnout transformační grid, ale nepodařilo se to. Připojte se k síti, nebo nastavte PROJ_NETWORK=OFF a převádějte bez gridu.</translation></message>
<message><source>PROJ string</source>
<translation>Řetězec PROJ</translation></message>
<message><source>Page</source>
<translation>Strana</translation></message>
<message><source>Pan the map to about the sheet's area first, or click two rough pairs.</source>
<translation>Nejprve posuňte mapu přibližně na oblast listu nebo klikněte dvě přibližné dvojice.</translation></message>
<message><source>Pan to the point</source>
<translation>Posunout mapu na bod</translation></message>
<message><source>Pan to the predicted target</source>
<translation>Posunout mapu na předpovězený cíl</translation></message>
<message><source>Pan to the predicted target (G)</source>
<translation>Posunout mapu na předpovězený cíl (G)</translation></message>
<message><source>Pan to the sheet's area and find points, give its name, or click a spot on it.</source>
<translation>Posuňte mapu na oblast listu a najděte body, zadejte jeho označení nebo na něj klikněte.</translation></message>
<message><source>Pan to the sheet's area and find points, give its name, or enlarge it to click.</source>
<translation>Posuňte mapu na území listu a najděte body, zadejte jeho název, nebo jej zvětšete a klikejte.</translation></message>
<message><source>Parameter</source>
<translation>Parametr</translation></message>
<message><source>Parameters and residuals</source>
<translation>Parametry a odchylky</translation></message>
<message><source>Paris</source>
<translation>Paříž</translation></message>
<message><source>Part of the sheet has no place in {crs}, and is left out.</source>
<translation>Část listu nemá v {crs} polohu a je vynechána.</translation></message>
<message><source>Parts without points</source>
<translation>Části bez bodů</translation></message>
<message><source>Pass: all {count} check points are within {tolerance}.</source>
<translation>Vyhovuje: všechny kontrolní body ({count}) jsou do {tolerance}.</translation></message>
<message><source>Pass: every point is within {tolerance}.</source>
<translation>Vyhovuje: každý bod je do {tolerance}.</translation></message>
<message><source>Paste points</source>
<translation>Vložit body</translation></message>
<message><source>Paste rows</source>
<translation>Vložit řádky</translation></message>
<message><source>Patch {points} covers the earlier patch {earlier}.</source>
<translation>Záplata {points} překrývá dřívější záplatu {earlier}.</translation></message>
<message><source>Patch {points} differs so much from its surroundings that the map folds in its collar. Check its corners, or choose a model that fits better.</source>
<translation>Záplata {points} se od okolí liší natolik, že se mapa v jejím přechodovém pásu překládá. Zkontrolujte její rohy nebo zvolte vhodnější model.</translation></message>
<message><source>Patches</source>
<translation>Záplaty</translation></message>
<message><source>Patches, as 3,17,21,14; 1,5,19,9</source>
<translation>Záplaty, např. 3,17,21,14; 1,5,19,9</translation></message>
<message><source>Picks what best predicts points it has not seen, and resists blunders.</source>
<translation>Vybere to, co nejlépe předpovídá nepoužité body, a odolává hrubým chybám.</translation></message>
<message><source>Pixel size</source>
<translation>Velikost pixelu</translation></message>
<message><source>Place</source>
<translation>Umístit</translation></message>
<message><source>Place a folder of sheets…</source>
<translation>Umístit složku listů…</translation></message>
<message><source>Place and join…</source>
<translation>Umístit a spojit…</translation></message>
<message><source>Place by name</source>
<translation>Umístit podle označení</translation></message>
<message><source>Place the folder</source>
<translation>Umístit složku</translation></message>
<message><source>Placed without doubt: {placed} of {count}. Each sheet is in the Layers panel.</source>
<translation>Umístěno bez pochyb: {placed} z {count}. Každý list je v panelu Vrstvy.</translation></message>
<message><source>Places a scan by matching it to a vector layer or a raster file, and saves the points as a document. Give two rough pairs, or the area to search. It fails rather than guess.</source>
<translation>Umístí sken porovnáním s vektorovou vrstvou nebo rastrovým souborem a body uloží jako dokument. Zadejte dvě přibližné dvojice nebo oblast hledání. Raději selže, než by hádal.</translation></message>
<message><source>Places are counted from 1.</source>
<translation>Místa se číslují od 1.</translation></message>
<message><source>Places where the drawings differ by more than the tolerance, and were left as they are: {count}.</source>
<translation>Místa, kde se výkresy liší o více než toleranci a zůstaly beze změny: {count}.</translation></message>
<message><source>Placing the sheets…</source>
<translation>Listy se umísťují…</translation></message>
<message><source>Plate carrée</source>
<translation>Válcové čtvercové</translation></message>
<message><source>Point {points} has the role “{role}”. The roles are {roles}.</source>
<translation>Bod {points} má roli „{role}“. Možné role jsou {roles}.</translation></message>
<message><source>Point {point} is {pixels:.0f} pixels from where the others put it.</source>
<translation>Bod {point} je {pixels:.0f} px od místa, kam jej kladou ostatní.</translation></message>
<message><source>Point {point} looks wrong.</source>
<translation>Bod {point} vypadá chybně.</translation></message>
<message><source>Points</source>
<translation>Body</translation></message>
<message><source>Points are written as {suffixes}, and {path} is none of them.</source>
<translation>Body se zapisují jako {suffixes} a {path} není nic z toho.</translation></message>
<message><source>Points found</source>
<translation>Nalezené body</translation></message>
<message><source>Points must have the shape (n, 2), not {shape}.</source>
<translation>Body musí mít tvar (n, 2), nikoli {shape}.</translation></message>
<message><source>Points {points} all have the same {side} position. Move them apart.</source>
<translation>Body {points} mají všechny stejnou polohu ({side}). Posuňte je od sebe.</translation></message>
<message><source>Points {points} all have the same {side} {axis}, so the scale along {axis} is unknown. The layout is the problem: add a point off that line.</source>
<translation>Body {points} mají všechny stejné {axis} ({side}), takže měřítko ve směru {axis} nelze určit. Problém je v rozložení: přidejte bod mimo tuto přímku.</translation></message>
<message><source>Points {points} do not determine the trend {trend}: there are too few, or the layout is the problem. Add points, or choose a simpler trend.</source>
<translation>Body {points} neurčují trend {trend}: je jich málo nebo je problém v rozložení. Přidejte body nebo zvolte jednodušší trend.</translation></message>
<message><source>Points {points} do not determine this model. The layout is the problem, not the count: they lie on too few lines or on one curve. Add points between them, or choose a simpler model.</source>
<translation>Body {points} tento model neurčují. Problém je v rozložení, ne v počtu: leží na příliš málo přímkách nebo na jedné křivce. Přidejte body mezi ně nebo zvolte jednodušší model.</translation></message>
<message><source>Points {points} have a coordinate that is not a finite number.</source>
<translation>Body {points} mají souřadnici, která není konečným číslem.</translation></message>
<message><source>Points {points} have a weight that is negative or not finite.</source>
<translation>Body {points} mají váhu, která je záporná nebo není konečná.</translation></message>
<message><source>Points {points} have no height, and Burša–Wolf needs three coordinates.</source>
<translation>Body {points} nemají výšku a Buršova–Wolfova transformace potřebuje tři souřadnice.</translation></message>
<message><source>Points {points} have no place in {crs}.</source>
<translation>Body {points} nelze zobrazit v {crs}.</translation></message>
<message><source>Points {points} have one coordinate, which cannot be converted to {crs} without the other. Keep their CRS, or delete them.</source>
<translation>Body {points} mají jedinou souřadnici, kterou nelze bez druhé převést do {crs}. Ponechte jejich CRS, nebo je smažte.</translation></message>
<message><source>Points {points} lie in one line, so they cannot be three corners of a patch.</source>
<translation>Body {points} leží na jedné přímce, proto nemohou být třemi rohy záplaty.</translation></message>
<message><source>Points {points} lie on one line, so the rotation about it is unknown.</source>
<translation>Body {points} leží na jedné přímce, takže otočení kolem ní nelze určit.</translation></message>
<message><source>Points {points} lie too close together for an exact spline. Switch one off, or smooth.</source>
<translation>Body {points} jsou na přesný splajn příliš blízko sebe. Jeden vypněte nebo použijte vyhlazení.</translation></message>
<message><source>Points {points} look wrong.</source>
<translation>Body {points} vypadají chybně.</translation></message>
<message><source>Points {points} were converted from {source} to {target}.</source>
<translation>Body {points} byly převedeny z {source} do {target}.</translation></message>
<message><source>Points {region} are off in the same way. The patch {corners} would take the RMSE of the other points inside it ({count}) from {before} to {after}.</source>
<translation>Body {region} se odchylují stejně. Záplata {corners} by změnila RMSE ostatních bodů v ní ({count}) z {before} na {after}.</translation></message>
<message><source>Points: Dubinin (2008), Полиномиальные преобразования. The drawing is ours.</source>
<translation>Body: Dubinin (2008), Полиномиальные преобразования. Kresba je naše.</translation></message>
<message><source>Points: Schneider and Kálnová (1998), Kartografické listy 6. The drawing is ours.</source>
<translation>Body: Schneider a Kálnová (1998), Kartografické listy 6. Kresba je naše.</translation></message>
<message><source>Points: Tuno, Polinomska transformacija u georeferenciranju. The drawing is ours.</source>
<translation>Body: Tuno, Polinomska transformacija u georeferenciranju. Kresba je naše.</translation></message>
<message><source>Polyconic</source>
<translation>Polykónické</translation></message>
<message><source>Polygons that crossed themselves once bent, and were mended: {count}.</source>
<translation>Polygony, které po ohnutí protínaly samy sebe a byly opraveny: {count}.</translation></message>
<message><source>Polynomial, order {order}</source>
<translation>Polynomická, {order}. stupeň</translation></message>
<message><source>Positive S-JTSK X, Y</source>
<translation>Kladné S-JTSK X, Y</translation></message>
<message><source>Positive S-JTSK Y, X</source>
<translation>Kladné S-JTSK Y, X</translation></message>
<message><source>Positive S-JTSK was read as east = −Y, north = −X.</source>
<translation>Kladné S-JTSK bylo načteno jako východ = −Y, sever = −X.</translation></message>
<message><source>Power</source>
<translation>Mocnina</translation></message>
<message><source>Predicting the error takes at least four control points.</source>
<translation>K předpovědi chyby jsou třeba alespoň čtyři identické body.</translation></message>
<message><source>Preparing {name} for display</source>
<translation>Příprava {name} k zobrazení</translation></message>
<message><source>Preview of the best places</source>
<translation>Náhled nejlepších míst</translation></message>
<message><source>Projection</source>
<translation>Zobrazení</translation></message>
<message><source>Projective</source>
<translation>Projektivní</translation></message>
<message><source>Published</source>
<translation>Publikováno</translation></message>
<message><source>Pulkovo</source>
<translation>Pulkovo</translation></message>
<message><source>Put what you know into conditions, and what no formula follows into a grid.</source>
<translation>Co víte, vložte do podmínek, a co nevystihne žádný vzorec, do gridu.</translation></message>
<message><source>QGIS points</source>
<translation>Body QGIS</translation></message>
<message><source>QGIS's mean error</source>
<translation>Střední chyba podle QGIS</translation></message>
<message><source>RMSE</source>
<translation>RMSE</translation></message>
<message><source>RMSE of the control points, each left out of the fit in turn</source>
<translation>RMSE identických bodů, z nichž se každý postupně vynechá z výpočtu</translation></message>
<message><source>RMSE of the points inside ({count}): {before} before, {after} after. {seam}</source>
<translation>RMSE bodů uvnitř ({count}): předtím {before}, potom {after}. {seam}</translation></message>
<message><source>Rank all models</source>
<translation>Seřadit všechny modely</translation></message>
<message><source>Ranks the models by the error to expect over the sheet.</source>
<translation>Seřadí modely podle očekávané chyby na listu.</translation></message>
<message><source>Raster layer</source>
<translation>Rastrová vrstva</translation></message>
<message><source>Read as a point with only {axis}.</source>
<translation>Čteno jako bod, který má jen {axis}.</translation></message>
<message><source>Read as positive S-JTSK X, Y</source>
<translation>Číst jako kladné S-JTSK X, Y</translation></message>
<message><source>Read as positive S-JTSK Y, X</source>
<translation>Číst jako kladné S-JTSK Y, X</translation></message>
<message><source>Read as {lat}° {north}, {lon}° {east} in WGS 84.</source>
<translation>Načteno jako {lat}° {north}, {lon}° {east} ve WGS 84.</translation></message>
<message><source>Read them the other way</source>
<translation>Načíst je druhým způsobem</translation></message>
<message><source>Reading points</source>
<translation>Načítání bodů</translation></message>
<message><source>Recent sheets</source>
<translation>Nedávné listy</translation></message>
<message><source>Rectified</source>
<translation>Rektifikováno</translation></message>
<message><source>Rectify</source>
<translation>Rektifikovat</translation></message>
<message><source>Rectify raster</source>
<translation>Rektifikovat rastr</translation></message>
<message><source>Rectifying needs a source and the name of an output file.</source>
<translation>Rektifikace potřebuje zdroj a název výstupního souboru.</translation></message>
<message><source>Rectifying to {name}</source>
<translation>Rektifikace do {name}</translation></message>
<message><source>Rectifying was cancelled. Nothing was written.</source>
<translation>Rektifikace byla zrušena. Nic nebylo zapsáno.</translation></message>
<message><source>Rectify…</source>
<translation>Rektifikovat…</translation></message>
<message><source>Redo</source>
<translation>Znovu</translation></message>
<message><source>Redo: {step}</source>
<translation>Znovu: {step}</translation></message>
<message><source>Reference</source>
<translation>Podklad</translation></message>
<message><source>Refines this place, and adds its points</source>
<translation>Zpřesní toto místo a přidá jeho body</translation></message>
<message><source>Remove</source>
<translation>Odstranit</translation></message>
<message><source>Remove found points</source>
<translation>Odstranit nalezené body</translation></message>
<message><source>Remove map</source>
<translation>Odstranit mapu</translation></message>
<message><source>Remove mask</source>
<translation>Odstranit masku</translation></message>
<message><source>Remove patch</source>
<translation>Odstranit záplatu</translation></message>
<message><source>Remove the last tie</source>
<translation>Odstranit poslední spojovací bod</translation></message>
<message><source>Remove the mask</source>
<translation>Odstranit masku</translation></message>
<message><source>Remove this map with its points</source>
<translation>Odstranit tuto mapu i s jejími body</translation></message>
<message><source>Repeated ids were made different: {points}.</source>
<translation>Opakující se čísla bodů byla odlišena: {points}.</translation></message>
<message><source>Report</source>
<translation>Protokol</translation></message>
<message><source>Report on joined drawings</source>
<translation>Protokol o spojení výkresů</translation></message>
<message><source>Resampling</source>
<translation>Převzorkování</translation></message>
<message><source>Rescale</source>
<translation>Přizpůsobit</translation></message>
<message><source>Residual</source>
<translation>Odchylka</translation></message>
<message><source>Residual at {id}</source>
<translation>Odchylka na bodě {id}</translation></message>
<message><source>Residual layers</source>
<translation>Vrstvy odchylek</translation></message>
<message><source>Residuals</source>
<translation>Odchylky</translation></message>
<message><source>Residuals are target minus transformed source, in {unit}. A * marks a point that looks wrong.</source>
<translation>Odchylky jsou cíl minus transformovaný zdroj, v jednotce {unit}. Znak * označuje bod, který vypadá chybně.</translation></message>
<message><source>Residuals in {unit}, drawn × {factor:g}</source>
<translation>Odchylky ({unit}), zvětšené × {factor:g}</translation></message>
<message><source>Resolution of a PDF, in dpi</source>
<translation>Rozlišení PDF v dpi</translation></message>
<message><source>Restore</source>
<translation>Obnovit</translation></message>
<message><source>Right-click or press Enter to finish. Backspace takes a corner back.</source>
<translation>Dokončíte pravým tlačítkem nebo klávesou Enter. Backspace vrátí poslední roh.</translation></message>
<message><source>Rigid</source>
<translation>Shodnostní</translation></message>
<message><source>Role</source>
<translation>Role</translation></message>
<message><source>Rome</source>
<translation>Řím</translation></message>
<message><source>Run again</source>
<translation>Spustit znovu</translation></message>
<message><source>Run git lfs pull.</source>
<translation>Spusťte git lfs pull.</translation></message>
<message><source>Run the grid backward</source>
<translation>Použít mřížku v opačném směru</translation></message>
<message><source>S-JTSK may be typed as positive Y X.</source>
<translation>S-JTSK lze psát jako kladné Y X.</translation></message>
<message><source>SHA-256</source>
<translation>SHA-256</translation></message>
<message><source>Samples a model of identical points on a grid, as finely as the tolerance asks. NTv2 and NADCON link two datums and need the CRS of both sides. GeoTIFF and tinshift also work in a plane.</source>
<translation>Vyčíslí model z identických bodů v mřížce, tak hustě, jak vyžaduje tolerance. NTv2 a NADCON spojují dva geodetické systémy a potřebují CRS obou stran. GeoTIFF a tinshift fungují i v rovině.</translation></message>
<message><source>Save it as ASCII DXF in a CAD program.</source>
<translation>Uložte jej v programu CAD jako textové DXF.</translation></message>
<message><source>Save it as DXF, or as a DGN of version 7.</source>
<translation>Uložte jej jako DXF nebo jako DGN verze 7.</translation></message>
<message><source>Save it as PDF.</source>
<translation>Uložte jej jako PDF.</translation></message>
<message><source>Save it as TIFF or PNG in a program that opens it.</source>
<translation>Uložte jej jako TIFF nebo PNG v programu, který jej otevře.</translation></message>
<message><source>Save points</source>
<translation>Uložit body</translation></message>
<message><source>Save points…</source>
<translation>Uložit body…</translation></message>
<message><source>Save the list…</source>
<translation>Uložit seznam…</translation></message>
<message><source>Save the overlay, points, residuals and patches as layers</source>
<translation>Uložit překryv, body, odchylky a záplaty jako vrstvy</translation></message>
<message><source>Save the work</source>
<translation>Uložit práci</translation></message>
<message><source>Save the work as…</source>
<translation>Uložit práci jako…</translation></message>
<message><source>Saved {name}.</source>
<translation>Uloženo: {name}.</translation></message>
<message><source>Saves the sheets that you have corrected, and writes them again</source>
<translation>Uloží listy, které jste opravili, a zapíše je znovu</translation></message>
<message><source>Scale</source>
<translation>Měřítko</translation></message>
<message><source>Scale against the sheet's median (%)</source>
<translation>Měřítko vůči mediánu listu (%)</translation></message>
<message><source>Scale and shift</source>
<translation>Měřítko a posun</translation></message>
<message><source>Scale distortion</source>
<translation>Zkreslení měřítka</translation></message>
<message><source>Scan</source>
<translation>Sken</translation></message>
<message><source>Scans, drawings and SheetFit documents</source>
<translation>Skeny, kresby a dokumenty SheetFit</translation></message>
<message><source>Schneider and Kálnová first fit a projective map through the sheet's four corners. It meets them exactly, and misses the church by two metres. The paper misprints point 13.</source>
<translation>Schneider a Kálnová nejprve určují projektivní transformaci ze čtyř rohů listu. Rohy prochází přesně, ale kostel míjí o dva metry. Bod 13 má v článku tiskovou chybu.</translation></message>
<message><source>Seams</source>
<translation>Švy</translation></message>
<message><source>Searching the scan</source>
<translation>Prohledávání skenu</translation></message>
<message><source>Searching…</source>
<translation>Hledá se…</translation></message>
<message><source>Second order</source>
<translation>Druhý stupeň</translation></message>
<message><source>Select the scan in the Layers panel first.</source>
<translation>Nejprve vyberte sken v panelu Vrstvy.</translation></message>
<message><source>Separated by semicolons: no-shear, no-rotation, equal-scales, or linear equations in Sx, Sy, ax, ay, shear (in degrees), Tx and Ty, such as Sx = 2*Sy.</source>
<translation>Oddělené středníky: no-shear, no-rotation, equal-scales nebo lineární rovnice v Sx, Sy, ax, ay, shear (ve stupních), Tx a Ty, například Sx = 2*Sy.</translation></message>
<message><source>Series</source>
<translation>Série</translation></message>
<message><source>Series of sheets</source>
<translation>Série mapových listů</translation></message>
<message><source>Set the role to {role}</source>
<translation>Nastavit roli: {role}</translation></message>
<message><source>Sheet index</source>
<translation>Klad listů</translation></message>
<message><source>Sheet name</source>
<translation>Označení listu</translation></message>
<message><source>SheetFit document</source>
<translation>Dokument SheetFit</translation></message>
<message><source>SheetFit needs {package} {least} or newer, and this is {found}. Install a newer QGIS, which brings it.</source>
<translation>SheetFit potřebuje {package} {least} nebo novější a zde je {found}. Nainstalujte novější QGIS, který jej obsahuje.</translation></message>
<message><source>SheetFit needs {package}, which could not be loaded ({reason}). On Windows, run the OSGeo4W setup and add python3-{package}. On Debian or Ubuntu: sudo apt install python3-{package}. On macOS, install the newest QGIS: early builds of 3.44 came without scipy. With conda: conda install {package}. Elsewhere: python -m pip install {package}, with the Python that QGIS uses.</source>
<translation>SheetFit potřebuje balíček {package}, který se nepodařilo načíst ({reason}). Ve Windows spusťte instalátor OSGeo4W a přidejte python3-{package}. V Debianu nebo Ubuntu: sudo apt install python3-{package}. V macOS nainstalujte nejnovější QGIS: první sestavení verze 3.44 byla bez scipy. S condou: conda install {package}. Jinde: python -m pip install {package}, s Pythonem, který používá QGIS.</translation></message>
<message><source>Sheets adjusted: {count}. Their edges missed each other by {before} before, and by {after} now (RMS).</source>
<translation>Vyrovnané listy: {count}. Nesoulad na jejich stycích byl {before}, nyní je {after} (RMS).</translation></message>
<message><source>Sheets in a row</source>
<translation>Počet listů v řadě</translation></message>
<message><source>Sheets that were moved: {count}.</source>
<translation>Posunuté listy: {count}.</translation></message>
<message><source>Sheets, the doubtful ones first</source>
<translation>Listy, nejprve pochybné</translation></message>
<message><source>Shifted raster</source>
<translation>Posunutý rastr</translation></message>
<message><source>Shifted vector</source>
<translation>Posunutý vektor</translation></message>
<message><source>Shifts a vector layer or a georeferenced raster by an NTv2, NADCON, GeoTIFF or tinshift grid. Projected data is unprojected on its own datum first.</source>
<translation>Posune vektorovou vrstvu nebo georeferencovaný rastr podle mřížky NTv2, NADCON, GeoTIFF nebo tinshift. Rovinné souřadnice se nejprve převedou na zeměpisné ve vlastním geodetickém systému.</translation></message>
<message><source>Shifts and turns a drawing whose scale is already right.</source>
<translation>Posune a otočí kresbu, která již má správné měřítko.</translation></message>
<message><source>Shifts at the nodes</source>
<translation>Posuny v uzlech</translation></message>
<message><source>Shifts at the points</source>
<translation>Posuny v bodech</translation></message>
<message><source>Shifts the sheet.</source>
<translation>Posune list.</translation></message>
<message><source>Shifts, turns and scales. Shapes are kept.</source>
<translation>Posune, otočí a změní měřítko. Tvary se zachovají.</translation></message>
<message><source>Show it</source>
<translation>Zobrazit</translation></message>
<message><source>Show me</source>
<translation>Ukázat</translation></message>
<message><source>Show the expected error</source>
<translation>Zobrazit očekávanou chybu</translation></message>
<message><source>Show the maths</source>
<translation>Zobrazit výpočet</translation></message>
<message><source>Show the sheet and the map in turn. Holding H hides the sheet.</source>
<translation>Střídavě zobrazuje list a mapu. Podržení H list skryje.</translation></message>
<message><source>Show the whole sheet</source>
<translation>Zobrazit celý list</translation></message>
<message><source>Show where</source>
<translation>Ukázat kde</translation></message>
<message><source>Similarity (Helmert)</source>
<translation>Podobnostní (Helmertova)</translation></message>
<message><source>Similarity for scans, automatic for drawings</source>
<translation>Podobnostní pro skeny, automatický pro výkresy</translation></message>
<message><source>Sinusoidal</source>
<translation>Sinusoidální</translation></message>
<message><source>Six points are exactly what a quadratic needs. Its residuals are zero, and nothing is left to check it with. The affine map has points to spare, and can say how good it is.</source>
<translation>Kvadratická transformace potřebuje právě šest bodů. Odchylky jsou nulové a na kontrolu nic nezbývá. Afinní transformace má body navíc, a tak může říci, jak je dobrá.</translation></message>
<message><source>Skip</source>
<translation>Přeskočit</translation></message>
<message><source>Smaller residuals do not mean a better map.</source>
<translation>Menší odchylky neznamenají lepší mapu.</translation></message>
<message><source>Smoothing</source>
<translation>Vyhlazení</translation></message>
<message><source>Smoothing λ</source>
<translation>Vyhlazení λ</translation></message>
<message><source>Snap clicks to crosses on the scan</source>
<translation>Přichytávat ke křížkům na skenu</translation></message>
<message><source>Solution</source>
<translation>Řešení</translation></message>
<message><source>Some points have no place in {crs}.</source>
<translation>Některé body nelze zobrazit v {crs}.</translation></message>
<message><source>Some targets have no longitude and latitude. Check the CRS.</source>
<translation>Některé cílové body nemají zeměpisnou délku a šířku. Zkontrolujte CRS.</translation></message>
<message><source>Source</source>
<translation>Zdroj</translation></message>
<message><source>Source CRS</source>
<translation>Zdrojový CRS</translation></message>
<message><source>Source row (downward)</source>
<translation>Zdrojový řádek (dolů)</translation></message>
<message><source>Source x</source>
<translation>Zdrojové x</translation></message>
<message><source>Source y</source>
<translation>Zdrojové y</translation></message>
<message><source>Source y (upward)</source>
<translation>Zdrojové y (nahoru)</translation></message>
<message><source>Sources</source>
<translation>Zdrojové body</translation></message>
<message><source>Sources count the picture as</source>
<translation>Zdroje jsou měřeny na obrázku</translation></message>
<message><source>Spacing</source>
<translation>Rozestup</translation></message>
<message><source>Split into two maps</source>
<translation>Rozdělit na dvě mapy</translation></message>
<message><source>Standard deviation</source>
<translation>Směrodatná odchylka</translation></message>
<message><source>Standard error</source>
<translation>Střední chyba</translation></message>
<message><source>Start afresh</source>
<translation>Začít znovu</translation></message>
<message><source>Step {number} of {count}</source>
<translation>Krok {number}/{count}</translation></message>
<message><source>Stereographic</source>
<translation>Stereografické</translation></message>
<message><source>Stockholm</source>
<translation>Stockholm</translation></message>
<message><source>Suggest a patch</source>
<translation>Navrhnout záplatu</translation></message>
<message><source>Sum of squares at the eight points</source>
<translation>Součet čtverců na osmi bodech</translation></message>
<message><source>Swap and negate the sources' x and y{remedy}.</source>
<translation>Prohoďte x a y zdrojových bodů a obraťte jejich znaménka{remedy}.</translation></message>
<message><source>Swap and negate the targets, which are positive S-JTSK X, Y{remedy}.</source>
<translation>Prohoďte souřadnice cílových bodů, které jsou v kladném S-JTSK X, Y, a obraťte jejich znaménka{remedy}.</translation></message>
<message><source>Swap the sources' x and y{remedy}.</source>
<translation>Prohoďte x a y zdrojových bodů{remedy}.</translation></message>
<message><source>Swap the targets' x and y{remedy}.</source>
<translation>Prohoďte x a y cílových bodů{remedy}.</translation></message>
<message><source>Swap x and y</source>
<translation>Prohodit x a y</translation></message>
<message><source>Swipe</source>
<translation>Roleta</translation></message>
<message><source>Switch map</source>
<translation>Přepnout mapu</translation></message>
<message><source>Switch patch</source>
<translation>Přepnout záplatu</translation></message>
<message><source>Switch the patch off</source>
<translation>Vypnout záplatu</translation></message>
<message><source>Switch them off</source>
<translation>Vypnout je</translation></message>
<message><source>Switch {point} off</source>
<translation>Vypnout {point}</translation></message>
<message><source>Switched off.</source>
<translation>Vypnuto.</translation></message>
<message><source>Take the place with this number, of those in the preview</source>
<translation>Přijmout místo s tímto číslem z náhledu</translation></message>
<message><source>Takes out uneven shrinkage by the frame's marks, so that neighbouring sheets meet.</source>
<translation>Odstraní nerovnoměrnou srážku podle značek rámu, takže sousední listy na sebe navazují.</translation></message>
<message><source>Target</source>
<translation>Cíl</translation></message>
<message><source>Target CRS</source>
<translation>Cílový CRS</translation></message>
<message><source>Target CRS, if the file names none</source>
<translation>Cílový CRS, pokud jej soubor neuvádí</translation></message>
<message><source>Target minus transformed source</source>
<translation>Cíl minus transformovaný zdroj</translation></message>
<message><source>Target units for one source unit. It is held, not fitted.</source>
<translation>Počet cílových jednotek na jednu zdrojovou. Je pevný, nevyrovnává se.</translation></message>
<message><source>Target x</source>
<translation>Cílové x</translation></message>
<message><source>Target x (east)</source>
<translation>Cílové x (východ)</translation></message>
<message><source>Target y</source>
<translation>Cílové y</translation></message>
<message><source>Target y (north)</source>
<translation>Cílové y (sever)</translation></message>
<message><source>Targets</source>
<translation>Cílové body</translation></message>
<message><source>Text encoding of the drawing</source>
<translation>Kódování textu kresby</translation></message>
<message><source>That is a list of sources. Choose the list of their targets</source>
<translation>Toto je seznam zdrojových bodů. Vyberte seznam jejich cílových souřadnic</translation></message>
<message><source>That polygon does not have four corners.</source>
<translation>Tento polygon nemá čtyři rohy.</translation></message>
<message><source>That spacing gives more than {limit} marks. Check the spacing and its unit.</source>
<translation>Při tomto rozestupu počet značek překročí {limit}. Zkontrolujte rozestup a jeho jednotku.</translation></message>
<message><source>That spot has no coordinates in the target CRS.</source>
<translation>Toto místo nemá v cílovém CRS souřadnice.</translation></message>
<message><source>That takes three points or more that fit together.</source>
<translation>K tomu jsou potřeba alespoň tři body, které spolu souhlasí.</translation></message>
<message><source>That tolerance would need more than {limit} vertices. Choose a larger one.</source>
<translation>Při této toleranci by počet vrcholů překročil {limit}. Zvolte větší.</translation></message>
<message><source>The Coons patch needs control points that trace the sheet's frame: its four corners, marks along its sides, and none outside. Find the frame and its ticks, or choose another model.</source>
<translation>Coonsův plát potřebuje identické body, které sledují rám listu: jeho čtyři rohy, značky na stranách a žádný bod mimo něj. Najděte rám a jeho rysky nebo zvolte jiný model.</translation></message>
<message><source>The PROJ string is on the clipboard.</source>
<translation>Řetězec PROJ je ve schránce.</translation></message>
<message><source>The RMSE that check points spread over the mapped part of the sheet would show</source>
<translation>RMSE, kterou by ukázaly kontrolní body rozložené po zmapované části listu</translation></message>
<message><source>The address of a IIIF image starts with https:// or http://.</source>
<translation>Adresa obrázku IIIF začíná https:// nebo http://.</translation></message>
<message><source>The affine map, written as a polynomial.</source>
<translation>Afinní transformace zapsaná jako polynom.</translation></message>
<message><source>The angles were converted to the CRS's unit, and count from its meridian.</source>
<translation>Úhly byly převedeny na jednotku souřadnicového systému a počítají se od jeho poledníku.</translation></message>
<message><source>The angles were read as WGS 84.</source>
<translation>Úhly byly načteny jako WGS 84.</translation></message>
<message><source>The area lies beyond {latitude:.0f}° of latitude. Check the view and the CRS.</source>
<translation>Oblast leží za {latitude:.0f}° zeměpisné šířky. Zkontrolujte výřez a souřadnicový systém.</translation></message>
<message><source>The attributes of blocks became plain text, without their tags.</source>
<translation>Z atributů bloků se stal prostý text bez štítků.</translation></message>
<message><source>The automatic model is mostly the {trend} fit, with local bending. That predicts left-out points {gain:.0%} better than any fit without bending.</source>
<translation>Automatický model je převážně {trend} transformace s lokální deformací. Vynechané body předpovídá o {gain:.0%} lépe než kterákoli transformace bez ní.</translation></message>
<message><source>The automatic model is mostly the {trend} fit. Bending it would not predict left-out points clearly better.</source>
<translation>Automatický model je převážně {trend} transformace. S deformací by vynechané body nepředpovídal zřetelně lépe.</translation></message>
<message><source>The axes of a list are one of {names}.</source>
<translation>Osy seznamu jsou jednou z možností {names}.</translation></message>
<message><source>The best fit to points {points} flattens the sheet to a line or a point. Check that each source is paired with its own target.</source>
<translation>Nejlepší transformace z bodů {points} stlačí list do přímky nebo bodu. Zkontrolujte, zda je každý zdrojový bod přiřazen ke svému cílovému.</translation></message>
<message><source>The brown lines were straight before the paper warped. Pick a model for each side, and see which straightens them. We bent this sheet ourselves, so its true error is known.</source>
<translation>Hnědé čáry byly rovné, než se papír zkroutil. Zvolte model pro každou stranu a sledujte, který je narovná. List jsme zkroutili sami, takže jeho skutečnou chybu známe.</translation></message>
<message><source>The check points are off by about {size}.</source>
<translation>Kontrolní body se odchylují asi o {size}.</translation></message>
<message><source>The column names are not known, and were taken as source x, y and target x, y: {names}. To change that, name the columns{remedy}.</source>
<translation>Názvy sloupců nejsou známy a považují se za zdrojové x, y a cílové x, y: {names}. Změníte to pojmenováním sloupců{remedy}.</translation></message>
<message><source>The column on a scan</source>
<translation>Sloupec na skenu</translation></message>
<message><source>The columns are not clear: {doubt}</source>
<translation>Sloupce nejsou jednoznačné: {doubt}</translation></message>
<message><source>The columns of {path} are not clear: {doubt} Name them in order, with “-” for one to skip{remedy}.</source>
<translation>Sloupce souboru {path} nejsou jasné: {doubt} Pojmenujte je po řadě, vynechaný znakem „-“{remedy}.</translation></message>
<message><source>The compression is one of {names}, not “{name}”.</source>
<translation>Komprese je jednou z možností {names}, nikoli „{name}“.</translation></message>
<message><source>The conditions “{text}” contradict each other.</source>
<translation>Podmínky „{text}“ si odporují.</translation></message>
<message><source>The corners of a patch need both coordinates, which {points} lack.</source>
<translation>Rohy záplaty potřebují obě souřadnice; tyto body je nemají: {points}.</translation></message>
<message><source>The cross, from the published place</source>
<translation>Křížek od publikované polohy</translation></message>
<message><source>The crossings are not a whole number of such spacings apart.</source>
<translation>Vzdálenosti průsečíků nejsou celými násobky tohoto rozestupu.</translation></message>
<message><source>The datum “{name}” is not known, so the points have no CRS.</source>
<translation>Datum „{name}“ není známo, proto body nemají CRS.</translation></message>
<message><source>The decimal mark is “point” or “comma”, not “{mark}”.</source>
<translation>Desetinný oddělovač je „point“ nebo „comma“, nikoli „{mark}“.</translation></message>
<message><source>The document holds {count} maps, and map {number} was taken. You can choose another{remedy}.</source>
<translation>Dokument obsahuje více map ({count}) a byla použita mapa {number}. Můžete vybrat jinou{remedy}.</translation></message>
<message><source>The document that was replaced is kept as {name}.</source>
<translation>Nahrazený dokument zůstal uložen jako {name}.</translation></message>
<message><source>The drawing could not be kept as it is, because of these entities: {names}. They may be simplified or missing.</source>
<translation>Kresbu nebylo možné zachovat beze změny kvůli těmto entitám: {names}. Mohou být zjednodušeny nebo chybět.</translation></message>
<message><source>The drawing does not state its text encoding, and was read as {encoding}. If its text looks wrong, give the encoding{remedy}.</source>
<translation>Kresba neuvádí kódování textu a byla načtena jako {encoding}. Pokud text vypadá špatně, zadejte kódování{remedy}.</translation></message>
<message><source>The drawing is in {own}, and was converted to the CRS of the points, {crs}.</source>
<translation>Kresba je v {own} a byla převedena do systému bodů, {crs}.</translation></message>
<message><source>The drawing's corners do not match the {count} surveyed points in this area. Give two pairs of points{remedy}, or choose a layer with lines.</source>
<translation>Lomové body výkresu neodpovídají zaměřeným bodům v této oblasti ({count}). Zadejte dvě dvojice bodů{remedy}, nebo zvolte vrstvu s liniemi.</translation></message>
<message><source>The drawing's geographic location is that of the old coordinates.</source>
<translation>Zeměpisná poloha kresby odpovídá starým souřadnicím.</translation></message>
<message><source>The error is large for this sheet.</source>
<translation>Chyba je na tento list velká.</translation></message>
<message><source>The exact projective method takes four control points, not {given}.</source>
<translation>Přesná projektivní metoda vyžaduje čtyři identické body, nikoli {given}.</translation></message>
<message><source>The expected error is an estimate, and can be wrong. Few points show the bulge, and the automatic model takes them for blunders. It discounts them, and so expects too little. More points around the bulge would settle it.</source>
<translation>Očekávaná chyba je odhad a může se mýlit. Vyboulení ukazuje jen málo bodů a automatický model je má za hrubé chyby. Dá jim menší váhu, a tak očekává příliš málo. Rozhodlo by více bodů kolem vyboulení.</translation></message>
<message><source>The extended data (XDATA) of these entities was left out: {names}.</source>
<translation>Rozšířená data (XDATA) těchto entit byla vynechána: {names}.</translation></message>
<message><source>The extent does not meet the rectified scan.</source>
<translation>Rozsah nezasahuje do rektifikovaného skenu.</translation></message>
<message><source>The file holds several maps.</source>
<translation>Soubor obsahuje více map.</translation></message>
<message><source>The file is not UTF-8, and its names were read as {encoding}. If they look wrong, give the encoding{remedy}.</source>
<translation>Soubor není v UTF-8 a názvy byly načteny jako {encoding}. Pokud vypadají špatně, zadejte kódování{remedy}.</translation></message>
<message><source>The file names another unit than that of {crs}, so its targets were multiplied by {factor:.9g}.</source>
<translation>Soubor uvádí jinou jednotku než {crs}, proto byly jeho cíle vynásobeny {factor:.9g}.</translation></message>
<message><source>The file's CRS was left out. {reason}</source>
<translation>CRS souboru nebyl použit. {reason}</translation></message>
<message><source>The file's CoordSys is not known here, so the points have no CRS.</source>
<translation>CoordSys souboru zde není znám, takže body nemají souřadnicový systém.</translation></message>
<message><source>The first click of a pair belongs on the sheet.</source>
<translation>První kliknutí dvojice patří na list.</translation></message>
<message><source>The first click of a pair belongs on the sheet. Enlarge it first.</source>
<translation>První kliknutí dvojice patří na list. Nejprve jej zvětšete.</translation></message>
<message><source>The fit stays in the target CRS, and the scan is resampled once</source>
<translation>Transformace zůstane v cílovém CRS a sken se převzorkuje jen jednou</translation></message>
<message><source>The format made these names shorter: {names}.</source>
<translation>Formát zkrátil tyto názvy: {names}.</translation></message>
<message><source>The format {format} needs a name that ends in {suffix}.</source>
<translation>Formát {format} potřebuje název, který končí na {suffix}.</translation></message>
<message><source>The four corners of a frame must make a convex quadrilateral.</source>
<translation>Čtyři rohy rámu musí tvořit konvexní čtyřúhelník.</translation></message>
<message><source>The frame does not have the shape of {name}, so the file's name means something else.</source>
<translation>Rám nemá tvar listu {name}, takže název souboru znamená něco jiného.</translation></message>
<message><source>The frame is the mask.</source>
<translation>Maskou je rám.</translation></message>
<message><source>The frame is {drawn:.2f} times as wide as it is high, and this sheet should be {true:.2f}. The name may be wrong, the sheet doubled or turned, or this is not its neat line.</source>
<translation>Poměr šířky a výšky rámu je {drawn:.2f}, ale tento list má mít {true:.2f}. Název může být nesprávný, list dvojitý či otočený, nebo to není jeho vnitřní rám.</translation></message>
<message><source>The frame's divisions, or the spacing of a grid (2000) or graticule (0°10')</source>
<translation>Dělení rámu nebo rozestup souřadnicové (2000) či zeměpisné sítě (0°10')</translation></message>
<message><source>The global fit underneath.</source>
<translation>Základní globální transformace.</translation></message>
<message><source>The graticule is followed from three or four of its crossings, not all on one line. Add them as control points, with the longitude and latitude that the margin gives.</source>
<translation>Zeměpisná síť se sleduje ze tří nebo čtyř průsečíků, které neleží všechny na jedné čáře. Přidejte je jako identické body s délkou a šířkou podle okraje.</translation></message>
<message><source>The grid departs from the model by up to {found:.3g}, more than the tolerance of {tolerance:g}. A smoother model or a smaller extent would allow less.</source>
<translation>Mřížka se od modelu odchyluje až o {found:.3g}, což je více než tolerance {tolerance:g}. Pomohl by hladší model nebo menší rozsah.</translation></message>
<message><source>The grid does not name the CRS that it leads to, so the output has none. Give it{remedy}.</source>
<translation>Mřížka neuvádí CRS, do kterého vede, proto výstup žádný nemá. Zadejte jej{remedy}.</translation></message>
<message><source>The grid does not name the CRS that it leads to, so the result cannot be converted. Give it{remedy}.</source>
<translation>Grid neuvádí CRS, do kterého vede, takže výsledek nelze převést. Zadejte jej{remedy}.</translation></message>
<message><source>The higher it is, the more the nearest point alone decides.</source>
<translation>Čím je vyšší, tím více rozhoduje jen nejbližší bod.</translation></message>
<message><source>The input is not a vector layer.</source>
<translation>Vstup není vektorová vrstva.</translation></message>
<message><source>The inset has its own points now. Choose it above the tabs, and redraw its mask.</source>
<translation>Vedlejší mapa má nyní vlastní body. Vyberte ji nad kartami a překreslete její masku.</translation></message>
<message><source>The largest distance between two sheets at their ties, in {unit}, before and after they were adjusted; and the length of boundary that was then closed exactly.</source>
<translation>Největší vzdálenost dvou listů na spojovacích bodech ({unit}) před vyrovnáním a po něm; a délka hranice, která pak byla přesně ztotožněna.</translation></message>
<message><source>The layer {name} has several geometry columns. Export one of them.</source>
<translation>Vrstva {name} má více sloupců s geometrií. Exportujte jeden z nich.</translation></message>
<message><source>The layer {name} is not a file on this computer. Export it first.</source>
<translation>Vrstva {name} není souborem v tomto počítači. Nejprve ji exportujte.</translation></message>
<message><source>The layout of the points does not fix the model {model}. {why}</source>
<translation>Rozmístění bodů neurčuje model „{model}“. {why}</translation></message>
<message><source>The length of the vector shown on the canvas</source>
<translation>Délka vektoru zobrazeného v mapovém okně</translation></message>
<message><source>The lists' X was read as east, but {crs} counts X northward. If they do too:</source>
<translation>X v seznamech bylo načteno jako východ, ale v {crs} míří X k severu. Pokud i v nich:</translation></message>
<message><source>The loaded points replace the earlier ones. Undo brings those back.</source>
<translation>Načtené body nahrazují předchozí. Příkaz Zpět je vrátí.</translation></message>
<message><source>The longitude counts from the meridian {name}.</source>
<translation>Délka se počítá od poledníku {name}.</translation></message>
<message><source>The map folds over itself near point {point}. Check the points there, or choose a stiffer model.</source>
<translation>Mapa se u bodu {point} překládá přes sebe. Zkontrolujte tamní body nebo zvolte tužší model.</translation></message>
<message><source>The map's own projection is not known here, so the fit is in degrees.</source>
<translation>Vlastní zobrazení mapy zde není známo, proto se transformuje ve stupních.</translation></message>
<message><source>The marks on the scan do not match the {count} surveyed points in this area. Choose a closer view{remedy}, or a layer with lines.</source>
<translation>Znaky na skenu neodpovídají zaměřeným bodům v této oblasti ({count}). Zvolte bližší pohled{remedy} nebo vrstvu s čarami.</translation></message>
<message><source>The marks would be only {pixels:.1f} pixels apart. Check the spacing and its unit.</source>
<translation>Značky by byly od sebe jen {pixels:.1f} px. Zkontrolujte rozestup a jeho jednotku.</translation></message>
<message><source>The mask lies off the scan, and leaves nothing to see. Draw it again, or do without it{remedy}.</source>
<translation>Maska leží mimo sken a nic by nebylo vidět. Nakreslete ji znovu, nebo ji vynechte{remedy}.</translation></message>
<message><source>The mask was not applied: the pixels stay as they are.</source>
<translation>Maska nebyla použita: pixely zůstávají beze změny.</translation></message>
<message><source>The model gives no position for any part of the scan.</source>
<translation>Model nedává polohu pro žádnou část skenu.</translation></message>
<message><source>The model gives no position for any part of the sheet.</source>
<translation>Model nedává polohu pro žádnou část listu.</translation></message>
<message><source>The model gives no position for part of the sheet.</source>
<translation>Model nedává polohu pro část listu.</translation></message>
<message><source>The model has no answer in part of the grid. Give a smaller extent.</source>
<translation>V části mřížky model nedává výsledek. Zadejte menší rozsah.</translation></message>
<message><source>The model misses its own points by a large part of the sheet.</source>
<translation>Model míjí své vlastní body o velkou část listu.</translation></message>
<message><source>The model sends part of the scan beyond the horizon, so the output has no bounds. Check the points, draw a mask, or give an extent.</source>
<translation>Model zobrazuje část skenu za horizont, takže výstup nemá hranice. Zkontrolujte body, nakreslete masku nebo zadejte rozsah.</translation></message>
<message><source>The model {model} cannot use a point with one coordinate: {points}. Switch those off, or choose a global model or the automatic one{remedy}.</source>
<translation>Model „{model}“ neumí použít bod s jedinou souřadnicí: {points}. Vypněte tyto body, nebo zvolte globální či automatický model{remedy}.</translation></message>
<message><source>The model {model} has no option “{option}”. Its options: {options}.</source>
<translation>Model {model} nemá volbu „{option}“. Jeho volby: {options}.</translation></message>
<message><source>The model {model} takes at most {limit} control points, and there are {given}. These models take any number: {others}.</source>
<translation>Model „{model}“ zvládne nejvýše {limit} identických bodů a zadáno je {given}. Libovolný počet zvládnou tyto modely: {others}.</translation></message>
<message><source>The name {name} is kept for the whole series. Rename that sheet.</source>
<translation>Název {name} je vyhrazen pro celý soubor listů. Přejmenujte tento list.</translation></message>
<message><source>The option {option} must be a number from {low:g} to {high:g}, not “{value}”.</source>
<translation>Volba {option} musí být číslo od {low:g} do {high:g}, nikoli „{value}“.</translation></message>
<message><source>The option {option} must be one of {choices}, not “{value}”.</source>
<translation>Volba {option} musí být jednou z možností {choices}, nikoli „{value}“.</translation></message>
<message><source>The output does not hold these tables: {names}.</source>
<translation>Výstup neobsahuje tyto tabulky: {names}.</translation></message>
<message><source>The output would be {width:.6g} × {height:.6g} pixels, about {size:.3g} GB, which is far more than the scan holds. Choose a larger pixel (the scan's own is {pixel:.4g}) or a smaller extent, or check the points.</source>
<translation>Výstup by měl {width:.6g} × {height:.6g} px, asi {size:.3g} GB, což je mnohem více, než obsahuje sken. Zvolte větší pixel (pixel skenu má {pixel:.4g}) nebo menší rozsah, případně zkontrolujte body.</translation></message>
<message><source>The output would be {width} × {height} pixels, and this format holds {most} along a side. Choose a larger pixel, or write a GeoTIFF.</source>
<translation>Výstup by měl {width} × {height} pixelů a tento formát pojme {most} na stranu. Zvolte větší pixel, nebo zapište GeoTIFF.</translation></message>
<message><source>The outputs need a folder of their own, apart from the scans.</source>
<translation>Výstupy potřebují vlastní složku, oddělenou od skenů.</translation></message>
<message><source>The paper has shrunk by {along:.2f}% along the scan's rows, and by {across:.2f}% across them.</source>
<translation>Papír se srazil o {along:.2f} % ve směru řádků skenu a o {across:.2f} % napříč.</translation></message>
<message><source>The paper leaves the patch's edge open, and the sheet tears: see the church's wall at point 21. With a blended seam, the inside is still the paper's. Outside, the correction fades away, and the wall stays whole.</source>
<translation>Článek okraj záplaty neřeší a list se trhá: podívejte se na zeď kostela u bodu 21. S plynulým švem zůstává vnitřek stejný jako v článku. Vně oprava doznívá a zeď zůstane celá.</translation></message>
<message><source>The patch 3, 17, 21, 14 refits the part around the church with a projective map of its own. Points 16, 19 and 20 were not used, and all improve.</source>
<translation>Záplata 3, 17, 21, 14 transformuje okolí kostela vlastní projektivní transformací. Body 16, 19 a 20 nebyly použity a všechny se zlepší.</translation></message>
<message><source>The patch {corners} cannot be used while its corner {points} is off.</source>
<translation>Záplatu {corners} nelze použít, dokud je její roh {points} vypnutý.</translation></message>
<message><source>The patch {corners} makes its inside worse.</source>
<translation>Záplata {corners} zhoršuje výsledek uvnitř sebe.</translation></message>
<message><source>The patch {points} would fold: its targets do not make a convex quadrilateral that runs the same way round as its sources. Check the target of point {corner}.</source>
<translation>Záplata {points} by se přeložila: její cílové body netvoří konvexní čtyřúhelník se stejnou orientací jako zdrojové. Zkontrolujte cílovou polohu bodu {corner}.</translation></message>
<message><source>The picture is turned by its EXIF orientation ({orientation}), and the points fit it both ways. They were read on the {which}. You can choose the other{remedy}.</source>
<translation>Obrázek je otočen podle orientace EXIF ({orientation}) a body na něj sedí oběma způsoby. Byly načteny na {which}. Můžete zvolit druhý způsob{remedy}.</translation></message>
<message><source>The pixels are “shown” or “stored”, not “{name}”.</source>
<translation>Pixely jsou „shown“ nebo „stored“, nikoli „{name}“.</translation></message>
<message><source>The point's name</source>
<translation>Označení bodu</translation></message>
<message><source>The points fall into two maps, such as a main map and an inset: {first}; and {second}. Fit each of them by itself{remedy}.</source>
<translation>Body patří dvěma mapám, například hlavní a vedlejší: {first}; a {second}. Transformujte každou zvlášť{remedy}.</translation></message>
<message><source>The points fit it only roughly.</source>
<translation>Body mu odpovídají jen zhruba.</translation></message>
<message><source>The points fix no more than a similarity, so the automatic model is one.</source>
<translation>Body určují nanejvýš podobnost, a tak je jí i automatický model.</translation></message>
<message><source>The points fix none of the trends.</source>
<translation>Body neurčují žádný z trendů.</translation></message>
<message><source>The points lie on one line, so the automatic model is a similarity.</source>
<translation>Body leží na přímce, proto je automatický model podobnostní.</translation></message>
<message><source>The points name no CRS to be converted from. Give it{remedy}.</source>
<translation>Body neuvádějí CRS, ze kterého se mají převést. Zadejte jej{remedy}.</translation></message>
<message><source>The points name no CRS, so the result cannot be converted to {crs}. Say which they are in{remedy}.</source>
<translation>Body neuvádějí CRS, takže výsledek nelze převést do {crs}. Uveďte, ve kterém jsou{remedy}.</translation></message>
<message><source>The points put the sheet mirrored, or nowhere. Check them, or remove them.</source>
<translation>Body umísťují list zrcadlově nebo nikam. Zkontrolujte je nebo odstraňte.</translation></message>
<message><source>The points span only {share:.0%} of the sheet. Spread them, or mask the rest.</source>
<translation>Body pokrývají jen {share:.0%} listu. Rozložte je, nebo zbytek zamaskujte.</translation></message>
<message><source>The points were changed meanwhile, so nothing was added.</source>
<translation>Body se mezitím změnily, a tak nebylo nic přidáno.</translation></message>
<message><source>The points were chosen for agreeing, so the true error is larger. Check points measure it</source>
<translation>Body byly vybrány pro svou shodu, takže skutečná chyba je větší. Změří ji kontrolní body</translation></message>
<message><source>The points were placed on an image of {theirs} pixels, and the scan has {ours}. Its proportions differ, so they were not scaled. It may be cropped, or another image.</source>
<translation>Body byly umístěny na obrázku s rozměry {theirs} px a sken má {ours}. Poměr stran se liší, proto nebyly přepočteny. Sken může být oříznutý nebo jde o jiný obrázek.</translation></message>
<message><source>The points were placed on an image of {theirs} pixels, and were scaled to the scan's {ours}.</source>
<translation>Body byly umístěny na obrázku s rozměry {theirs} px a byly přepočteny na rozměry skenu {ours}.</translation></message>
<message><source>The points' sources lie far from the drawing.</source>
<translation>Zdrojové body leží daleko od kresby.</translation></message>
<message><source>The points' sources miss the drawing's corners.</source>
<translation>Zdrojové body neleží na lomových bodech kresby.</translation></message>
<message><source>The printed grid is that of a neighbouring sheet. Check the name.</source>
<translation>Vytištěná síť patří sousednímu listu. Zkontrolujte označení.</translation></message>
<message><source>The project's entry for a sheet is damaged, so the sheet was not opened.</source>
<translation>Záznam listu v projektu je poškozený, proto list nebyl otevřen.</translation></message>
<message><source>The projection that the sheet is drawn in. By default it is found from four points on, if the sheet is some 200 km wide or more.</source>
<translation>Zobrazení, ve kterém je list nakreslen. Ve výchozím stavu se hledá od čtyř bodů, je-li list široký aspoň asi 200 km.</translation></message>
<message><source>The projection {name} cannot show all of the points. Choose another, or leave it to the model{remedy}.</source>
<translation>Zobrazení {name} nedokáže ukázat všechny body. Zvolte jiné, nebo je nechte na modelu{remedy}.</translation></message>
<message><source>The projection “{name}” is not known, or lacks its numbers.</source>
<translation>Zobrazení „{name}“ není známo nebo mu chybějí parametry.</translation></message>
<message><source>The projective map through points {points} would fold the sheet between them. Two targets may be swapped, or one may be far off.</source>
<translation>Projektivní transformace z bodů {points} by list mezi nimi přeložila. Dva cílové body mohou být prohozené nebo je jeden velmi chybný.</translation></message>
<message><source>The quadrilateral {points} is concave: point {corner} lies inside the triangle of the other three. Pick four points that surround the area.</source>
<translation>Čtyřúhelník {points} je nekonvexní: bod {corner} leží v trojúhelníku ostatních tří. Vyberte čtyři body, které území obklopují.</translation></message>
<message><source>The red lines are the reference's. If they fit in one picture, open {name} in the dock, confirm that place, save, and run the folder again.</source>
<translation>Červené čáry patří podkladu. Pokud na některém obrázku sedí, otevřete {name} v panelu, potvrďte toto místo, uložte a spusťte složku znovu.</translation></message>
<message><source>The reference is empty.</source>
<translation>Podklad je prázdný.</translation></message>
<message><source>The reference shows nothing in this area. Choose another view or layer.</source>
<translation>Podklad v této oblasti nic nezobrazuje. Zvolte jiný pohled nebo vrstvu.</translation></message>
<message><source>The resampling is one of {names}, not “{name}”.</source>
<translation>Převzorkování je jednou z možností {names}, nikoli „{name}“.</translation></message>
<message><source>The resolution must be a number above 0.</source>
<translation>Rozlišení musí být číslo větší než 0.</translation></message>
<message><source>The result is larger than the Earth. Check the points and their CRS.</source>
<translation>Výsledek je větší než Země. Zkontrolujte body a jejich souřadnicový systém.</translation></message>
<message><source>The result lies outside the area where {crs} is used. Check the CRS.</source>
<translation>Výsledek leží mimo území, kde se používá {crs}. Zkontrolujte souřadnicový systém.</translation></message>
<message><source>The rotation or the scale is far too large for a datum. Check each list's CRS and axes.</source>
<translation>Otočení nebo změna měřítka jsou na převod mezi geodetickými systémy příliš velké. Zkontrolujte CRS a osy obou seznamů.</translation></message>
<message><source>The same in source pixels</source>
<translation>Totéž ve zdrojových pixelech</translation></message>
<message><source>The scan is blank, or too small to be matched.</source>
<translation>Sken je prázdný nebo pro porovnání příliš malý.</translation></message>
<message><source>The scan is paletted or 1-bit, so the nearest pixel was taken to keep its colours.</source>
<translation>Sken je paletový nebo 1bitový, proto byl pro zachování barev použit nejbližší pixel.</translation></message>
<message><source>The scan's nodata value, {value}, does not fit its pixel type.</source>
<translation>Hodnota nodata skenu, {value}, neodpovídá typu jeho pixelů.</translation></message>
<message><source>The scan's own</source>
<translation>Podle skenu</translation></message>
<message><source>The scan's palette has no entry to spare for a clear margin, or has see-through colours. So the output holds the colours themselves.</source>
<translation>Paleta skenu nemá volnou položku pro průhledný okraj nebo má průsvitné barvy. Výstup proto obsahuje přímo barvy.</translation></message>
<message><source>The seam tears by up to {gap}.</source>
<translation>Šev se trhá až o {gap}.</translation></message>
<message><source>The second column was read as a row, counted downward, since the sheet would otherwise be mirrored. To read it as it stands, name the columns{remedy}.</source>
<translation>Druhý sloupec byl načten jako řádek počítaný dolů, jinak by byl list zrcadlový. Má-li se číst tak, jak je, pojmenujte sloupce{remedy}.</translation></message>
<message><source>The series' usual one</source>
<translation>Obvyklé pro sérii</translation></message>
<message><source>The server of {name}, {host}, gives no map: {reason}. Try later, or choose another layer.</source>
<translation>Server vrstvy {name}, {host}, neposkytuje mapu: {reason}. Zkuste to později, nebo vyberte jinou vrstvu.</translation></message>
<message><source>The sheet and the reference share too little there. Click the pairs.</source>
<translation>List a podklad tam mají příliš málo společného. Naklikejte dvojice.</translation></message>
<message><source>The sheet comes out as a sliver, far longer one way than the other. Check that each source has its own target, and that the points do not lie along one line.</source>
<translation>List vychází jako úzký proužek, v jednom směru mnohem delší než ve druhém. Zkontrolujte, že každý zdroj má svůj cíl a že body neleží na jedné přímce.</translation></message>
<message><source>The sheet comes out mirrored: x and y may be swapped.</source>
<translation>List vychází zrcadlově: x a y mohou být prohozené.</translation></message>
<message><source>The sheet fits about as well in more than one place. Choose a closer view{remedy}, or give two pairs of points.</source>
<translation>List sedí přibližně stejně dobře na více místech. Zvolte bližší pohled{remedy} nebo zadejte dvě dvojice bodů.</translation></message>
<message><source>The sheet has no place in {crs}.</source>
<translation>List nemá v {crs} žádnou polohu.</translation></message>
<message><source>The sheet has no points yet.</source>
<translation>List zatím nemá body.</translation></message>
<message><source>The sheet is probably not in its place.</source>
<translation>List pravděpodobně není na svém místě.</translation></message>
<message><source>The sheet is unbent in this CRS{remedy}: {crs}</source>
<translation>List není ohnutý v tomto CRS{remedy}: {crs}</translation></message>
<message><source>The sheet of {name} was handed in more than once.</source>
<translation>List pro {name} byl odevzdán vícekrát.</translation></message>
<message><source>The sheet was not found for sure in this area, so no point was added. Try a closer view{view}, two pairs of points{pairs}, or another layer.</source>
<translation>List nebyl v této oblasti s jistotou nalezen, a proto nebyl přidán žádný bod. Zkuste bližší výřez{view}, dvě dvojice bodů{pairs} nebo jinou vrstvu.</translation></message>
<message><source>The sheet was placed by {method}, with {count} points.</source>
<translation>List byl umístěn podle {method}. Počet bodů: {count}.</translation></message>
<message><source>The sheet was read as {name}, on the datum of {datum}.</source>
<translation>List byl načten jako {name}, v datumu systému {datum}.</translation></message>
<message><source>The sheet {where}, and cannot be fitted in {crs}. Convert the points to {better}{remedy}.</source>
<translation>List {where} a nelze jej transformovat v {crs}. Převeďte body do {better}{remedy}.</translation></message>
<message><source>The sheet's layer is switched off.</source>
<translation>Vrstva listu je vypnutá.</translation></message>
<message><source>The sheet's layer was removed. Your points are still here.</source>
<translation>Vrstva listu byla odstraněna. Vaše body zůstaly.</translation></message>
<message><source>The sheet's own projection</source>
<translation>Vlastní zobrazení listu</translation></message>
<message><source>The sheet's projection is almost certainly {name}.</source>
<translation>Zobrazení listu je téměř jistě {name}.</translation></message>
<message><source>The sheet's projection is probably {name}: {share:.0%} sure.</source>
<translation>Zobrazení listu je pravděpodobně {name}: jistota {share:.0%}.</translation></message>
<message><source>The sheet's projection is set to {name}.</source>
<translation>Zobrazení listu je nastaveno na {name}.</translation></message>
<message><source>The sheet's projection may be {name}: {share:.0%} sure.</source>
<translation>Zobrazení listu může být {name}: jistota {share:.0%}.</translation></message>
<message><source>The shrinkage cannot be told: the map's scale and the scan's resolution do not agree.</source>
<translation>Srážku nelze určit: měřítko mapy a rozlišení skenu si neodpovídají.</translation></message>
<message><source>The source is mirrored, and was fitted that way. If the sheet is not a mirror image, x and y are swapped or one of them has the wrong sign.</source>
<translation>Zdroj je zrcadlový a tak byl i transformován. Pokud list není zrcadlovým obrazem, jsou x a y prohozené nebo má jedno z nich opačné znaménko.</translation></message>
<message><source>The source may be in another unit. With a scale of {scale:g} it fits{remedy}.</source>
<translation>Zdroj může být v jiné jednotce. S měřítkem {scale:g} souhlasí{remedy}.</translation></message>
<message><source>The sources were in inches or centimetres, and were converted to pixels.</source>
<translation>Zdrojové souřadnice byly v palcích nebo centimetrech a byly převedeny na pixely.</translation></message>
<message><source>The sources were in the scan's own map units, and were converted to pixels.</source>
<translation>Zdrojové souřadnice byly v mapových jednotkách skenu a byly převedeny na pixely.</translation></message>
<message><source>The sources were in {crs}, and were converted to pixels.</source>
<translation>Zdrojové souřadnice byly v {crs} a byly převedeny na pixely.</translation></message>
<message><source>The sources were taken as counted at {theirs:g} dpi, and were converted to {ours:g} dpi. You can have them read as they stand{remedy}.</source>
<translation>Zdroje byly považovány za měřené při {theirs:g} dpi a přepočteny na {ours:g} dpi. Můžete je nechat načíst tak, jak jsou{remedy}.</translation></message>
<message><source>The sources' y was positive, and was read as a row counted from the top.</source>
<translation>Zdrojové y bylo kladné a bylo načteno jako řádek počítaný shora.</translation></message>
<message><source>The standard deviation of point {points} must be above 0.</source>
<translation>Směrodatná odchylka bodu {points} musí být větší než 0.</translation></message>
<message><source>The standard deviation. A point weighs 1/σ².</source>
<translation>Směrodatná odchylka. Váha bodu je 1/σ².</translation></message>
<message><source>The target CRS</source>
<translation>Cílový CRS</translation></message>
<message><source>The target {axis} is given along one line only ({points}): add one away from it, as on the opposite margin.</source>
<translation>Cílové {axis} je dáno jen podél jedné přímky ({points}): přidejte bod mimo ni, třeba na protějším okraji.</translation></message>
<message><source>The targets are too large to be longitude and latitude in degrees.</source>
<translation>Cílové souřadnice jsou příliš velké na zeměpisnou délku a šířku ve stupních.</translation></message>
<message><source>The targets lie outside the area where {crs} is used.</source>
<translation>Cílové body leží mimo území, kde se používá {crs}.</translation></message>
<message><source>The targets lie outside the area where {crs} is used. This would bring them inside: {fix}.</source>
<translation>Cílové body leží mimo území, kde se používá {crs}. Dovnitř by je dostala tato úprava: {fix}.</translation></message>
<message><source>The targets look like longitude and latitude, and {crs} counts lengths. Say that they are degrees{remedy}, and convert them{further}.</source>
<translation>Cíle vypadají jako zeměpisná délka a šířka, ale {crs} počítá v délkových jednotkách. Uveďte, že jsou to stupně{remedy}, a převeďte je{further}.</translation></message>
<message><source>The targets were converted, and stay at the same place on the ground.</source>
<translation>Cílové souřadnice byly převedeny a body zůstávají na stejném místě v terénu.</translation></message>
<message><source>The tolerance and the cell size must be above 0.</source>
<translation>Tolerance a velikost buňky musí být větší než 0.</translation></message>
<message><source>The tolerance and the scale must be above 0.</source>
<translation>Tolerance a měřítko musí být větší než 0.</translation></message>
<message><source>The tolerance between two drawings must be above 0.</source>
<translation>Tolerance mezi dvěma výkresy musí být větší než 0.</translation></message>
<message><source>The tolerance for densifying must be above 0.</source>
<translation>Tolerance zhuštění musí být větší než 0.</translation></message>
<message><source>The trend {trend} needs {needed} control points, and there are {given}: {points}.</source>
<translation>Málo identických bodů pro trend {trend}: je třeba {needed}, k dispozici {given}: {points}.</translation></message>
<message><source>The two lists have no point number in common.</source>
<translation>Oba seznamy nemají žádné společné číslo bodu.</translation></message>
<message><source>The viewports of its layouts still look at the old place.</source>
<translation>Výřezy jejích rozvržení stále míří na staré místo.</translation></message>
<message><source>The work has changed meanwhile. Press Adjust again.</source>
<translation>Práce se mezitím změnila. Stiskněte znovu Vyrovnat.</translation></message>
<message><source>The work has changed meanwhile. Press Place again.</source>
<translation>Práce se mezitím změnila. Stiskněte Umístit znovu.</translation></message>
<message><source>The {side} positions of points {points} lie on one line (collinear). The layout is the problem, not the count: add a point away from that line.</source>
<translation>Body {points} ({side}) leží na jedné přímce (jsou kolineární). Problém je v rozložení, ne v počtu: přidejte bod dál od této přímky.</translation></message>
<message><source>The {side} positions of points {points} lie on one line (collinear). The layout is the problem: a projective map needs four points with no three in line.</source>
<translation>Body {points} ({side}) leží na jedné přímce (jsou kolineární). Problém je v rozložení: projektivní transformace potřebuje čtyři body, z nichž žádné tři neleží na přímce.</translation></message>
<message><source>There and back again</source>
<translation>Tam a zpět</translation></message>
<message><source>There are no documents to mark.</source>
<translation>Nejsou tu žádné dokumenty k ohodnocení.</translation></message>
<message><source>There are no scans or drawings to rectify.</source>
<translation>Nejsou žádné skeny ani výkresy k rektifikaci.</translation></message>
<message><source>There are no scans to rectify.</source>
<translation>Nejsou žádné skeny k rektifikaci.</translation></message>
<message><source>There are points for this sheet in {name}.</source>
<translation>V souboru {name} jsou body pro tento list.</translation></message>
<message><source>There are {sources} source points, {targets} target points and {ids} ids.</source>
<translation>Počty nesouhlasí. Zdrojové body: {sources}, cílové body: {targets}, čísla bodů: {ids}.</translation></message>
<message><source>There is a patch {points} already.</source>
<translation>Záplata {points} již existuje.</translation></message>
<message><source>There is a point {points} already.</source>
<translation>Bod {points} již existuje.</translation></message>
<message><source>There is no document or points file beside it.</source>
<translation>Není u něj dokument ani soubor bodů.</translation></message>
<message><source>There is no file or folder {path}.</source>
<translation>Soubor ani složka {path} neexistuje.</translation></message>
<message><source>There is no fit yet. Add control points first.</source>
<translation>Transformační klíč ještě není určen. Nejprve přidejte identické body.</translation></message>
<message><source>There is no frame {number}: {count} were found.</source>
<translation>Rám {number} neexistuje. Počet nalezených: {count}.</translation></message>
<message><source>There is no map {number}. The document holds {count}.</source>
<translation>Mapa {number} neexistuje. Počet map v dokumentu: {count}.</translation></message>
<message><source>There is no model “{model}”. The models are: {models}.</source>
<translation>Model „{model}“ neexistuje. Modely jsou: {models}.</translation></message>
<message><source>There is no page {page} in {path}. Its last page is {last}.</source>
<translation>V souboru {path} není strana {page}. Poslední strana je {last}.</translation></message>
<message><source>There is no place {number}, only {count}.</source>
<translation>Místo {number} neexistuje, počet míst je {count}.</translation></message>
<message><source>There is no point to spare for judging this model.</source>
<translation>K posouzení tohoto modelu nezbývá žádný nadbytečný bod.</translation></message>
<message><source>There is no point with the id {points}.</source>
<translation>Bod s číslem {points} neexistuje.</translation></message>
<message><source>There is no polygon of a visible layer at that spot.</source>
<translation>Na tomto místě není polygon žádné viditelné vrstvy.</translation></message>
<message><source>There is no series “{name}”. The series are: {names}.</source>
<translation>Série „{name}“ neexistuje. Série jsou: {names}.</translation></message>
<message><source>There is nothing to match to. Add a layer that shows the sheet's area.</source>
<translation>Není s čím porovnávat. Přidejte vrstvu, která zobrazuje oblast listu.</translation></message>
<message><source>There is unsaved work on {count} sheets, the last on {title}.</source>
<translation>Počet listů s neuloženou prací: {count}. Poslední je {title}.</translation></message>
<message><source>There is unsaved work: {title}.</source>
<translation>Byla nalezena neuložená práce: {title}.</translation></message>
<message><source>There must be one weight for each of {count} points.</source>
<translation>Každý bod musí mít jednu váhu (počet bodů: {count}).</translation></message>
<message><source>These drawings meet no other: {sheets}.</source>
<translation>Tyto výkresy se nestýkají s žádným jiným: {sheets}.</translation></message>
<message><source>These entities were left out: {names}.</source>
<translation>Tyto entity byly vynechány: {names}.</translation></message>
<message><source>These external references were left out: {names}.</source>
<translation>Tyto externí reference byly vynechány: {names}.</translation></message>
<message><source>These features could not be transformed, and have no geometry now: {features}.</source>
<translation>Tyto prvky se nepodařilo transformovat a nyní nemají geometrii: {features}.</translation></message>
<message><source>These fields seem to hold angles, and were not turned with the drawing: {names}.</source>
<translation>Tato pole zřejmě obsahují úhly a nebyla otočena s kresbou: {names}.</translation></message>
<message><source>These fit too: {names}.</source>
<translation>Vyhovují také: {names}.</translation></message>
<message><source>These points are in one list only, and were left out: {points}.</source>
<translation>Tyto body jsou jen v jednom seznamu a byly vynechány: {points}.</translation></message>
<message><source>These points cannot be fitted.</source>
<translation>Z těchto bodů nelze určit transformaci.</translation></message>
<message><source>These points give only x or only y: {points}.</source>
<translation>Tyto body udávají jen x nebo jen y: {points}.</translation></message>
<message><source>These points have the same source but different targets: {groups}. This model passes through every point, so switch one of each pair off.</source>
<translation>Tyto body mají stejnou zdrojovou, ale různou cílovou polohu: {groups}. Tento model prochází každým bodem, proto z každé dvojice jeden vypněte.</translation></message>
<message><source>These points look wrong, and are still in the fit: {points}.</source>
<translation>Tyto body vypadají chybně a stále se používají: {points}.</translation></message>
<message><source>These points of yours disagree with the match: {points}.</source>
<translation>Tyto vaše body nesouhlasí s nalezenou polohou: {points}.</translation></message>
<message><source>These sheets are not determined, and need more control or ties, or a simpler model: {sheets}.</source>
<translation>Tyto listy nejsou určeny a potřebují více identických či spojovacích bodů nebo jednodušší model: {sheets}.</translation></message>
<message><source>These sheets are not in {crs}, as the first is: {sheets}.</source>
<translation>Tyto listy nejsou v {crs} jako první list: {sheets}.</translation></message>
<message><source>These two pass through every point, so both have an RMSE of zero. Between the points they differ, and the expected error tells them apart.</source>
<translation>Oba modely procházejí všemi body, takže mají nulovou RMSE. Mezi body se liší a očekávaná chyba je rozliší.</translation></message>
<message><source>They are degrees</source>
<translation>Jsou to stupně</translation></message>
<message><source>They are recorded as confirmed by you.</source>
<translation>Jsou zapsány jako vámi potvrzené.</translation></message>
<message><source>They are right</source>
<translation>Jsou správně</translation></message>
<message><source>They are: {points}.</source>
<translation>Jsou to: {points}.</translation></message>
<message><source>They may belong to another file, or count in other units.</source>
<translation>Mohou patřit k jinému souboru nebo být v jiných jednotkách.</translation></message>
<message><source>They repeat that by least squares, and print residuals of 0.73 m at the corners. That cannot be the minimum: four points fit exactly.</source>
<translation>Výpočet opakují metodou nejmenších čtverců a v rozích uvádějí odchylky 0,73 m. To nemůže být minimum: čtyři body sedí přesně.</translation></message>
<message><source>Thin plate spline</source>
<translation>Tenkostěnný splajn (TPS)</translation></message>
<message><source>This GDAL was built without its {driver} driver. Write a GeoTIFF.</source>
<translation>Tento GDAL byl sestaven bez ovladače {driver}. Zapište GeoTIFF.</translation></message>
<message><source>This demo needs the world map that comes with QGIS, which was not found.</source>
<translation>Tato ukázka potřebuje mapu světa dodávanou s QGIS, která nebyla nalezena.</translation></message>
<message><source>This file has {pages} pages.</source>
<translation>Počet stran v souboru: {pages}.</translation></message>
<message><source>This format does not hold points with one coordinate, and there are no others to fit. Write a .csv file.</source>
<translation>Tento formát neuchová body s jedinou souřadnicí a jiné body k výpočtu nejsou. Zapište soubor .csv.</translation></message>
<message><source>This format does not hold: {lost}.</source>
<translation>Tento formát neuchová: {lost}.</translation></message>
<message><source>This format holds 8-bit grey or colours, so the scan is written as it is shown. A GeoTIFF keeps its values.</source>
<translation>Tento formát pojme 8bitovou šeď nebo barvy, takže se sken zapíše tak, jak je zobrazen. GeoTIFF jeho hodnoty zachová.</translation></message>
<message><source>This format holds no arcs, so the curves of {count} features were cut into chords.</source>
<translation>Tento formát nezná oblouky, proto byly křivky nahrazeny tětivami. Počet prvků: {count}.</translation></message>
<message><source>This format is always in {crs}.</source>
<translation>Tento formát je vždy v {crs}.</translation></message>
<message><source>This is a guess. Does the sheet lie on the map where it belongs?</source>
<translation>Toto je odhad. Leží list na mapě tam, kam patří?</translation></message>
<message><source>This is the rectified result.</source>
<translation>Toto je rektifikovaný výsledek.</translation></message>
<message><source>This model does not keep circles, so the curves of {count} features were cut into chords.</source>
<translation>Tento model nezachovává kružnice, proto byly oblouky nahrazeny tětivami (počet prvků: {count}).</translation></message>
<message><source>This name has several readings. Choose one.</source>
<translation>Toto označení má více významů. Vyberte jeden.</translation></message>
<message><source>This needs GDAL's Python bindings, which could not be loaded ({reason}). Use the Python that comes with QGIS, or install python3-gdal.</source>
<translation>Je potřeba rozhraní GDAL pro Python, které se nepodařilo načíst ({reason}). Použijte Python dodaný s QGIS nebo nainstalujte python3-gdal.</translation></message>
<message><source>This needs PROJ {version} or newer.</source>
<translation>K tomu je třeba PROJ {version} nebo novější.</translation></message>
<message><source>This needs a scan, and not a vector drawing.</source>
<translation>K tomu je třeba sken, nikoli vektorová kresba.</translation></message>
<message><source>This point looks wrong.</source>
<translation>Tento bod vypadá chybně.</translation></message>
<message><source>This sheet lies where an earlier release put it. Finding its projection usually places so wide a sheet better{remedy}.</source>
<translation>Tento list leží tam, kam jej umístila starší verze. Nalezení jeho zobrazení obvykle umístí takto rozlehlý list lépe{remedy}.</translation></message>
<message><source>This takes the place of the sheet's unsaved work. Undo brings that back.</source>
<translation>Toto nahrazuje neuloženou práci na listu. Příkaz Zpět ji vrátí.</translation></message>
<message><source>This was tried, and cures it:</source>
<translation>Toto bylo vyzkoušeno a pomáhá:</translation></message>
<message><source>Tie to it…</source>
<translation>Navázat…</translation></message>
<message><source>Tie two sheets</source>
<translation>Spojit dva listy</translation></message>
<message><source>Tolerance</source>
<translation>Tolerance</translation></message>
<message><source>Tolerance between drawings</source>
<translation>Tolerance mezi výkresy</translation></message>
<message><source>Too few control points for {model}: it needs {needed} and has {given}.{why}</source>
<translation>Málo identických bodů pro model „{model}“: je třeba {needed}, k dispozici {given}.{why}</translation></message>
<message><source>Too few coordinates for {model}: it needs {needed}, and the points give {given}. A point with only x or only y counts as one.</source>
<translation>Málo souřadnic pro model „{model}“: je třeba {needed}, body jich dávají {given}. Bod jen s x nebo jen s y se počítá za jednu.</translation></message>
<message><source>Top left</source>
<translation>Levý horní</translation></message>
<message><source>Top right</source>
<translation>Pravý horní</translation></message>
<message><source>Transform by grid</source>
<translation>Transformovat mřížkou</translation></message>
<message><source>Transform vector</source>
<translation>Transformovat vektor</translation></message>
<message><source>Transformed</source>
<translation>Transformováno</translation></message>
<message><source>Translation</source>
<translation>Posun</translation></message>
<message><source>Transverse Mercator</source>
<translation>Příčné Mercatorovo</translation></message>
<message><source>Trend</source>
<translation>Trend</translation></message>
<message><source>Triangles</source>
<translation>Trojúhelníky</translation></message>
<message><source>True error</source>
<translation>Skutečná chyba</translation></message>
<message><source>Try it: a sheet that finds its own place</source>
<translation>Vyzkoušejte: list, který si sám najde místo</translation></message>
<message><source>Tuno rectifies an aerial photograph by nine points, and chooses the second order. Its residuals are smaller than those of the first. His figure m_t is their RMSE with n − 1 for n, and is well within a pixel of 2 m.</source>
<translation>Tuno rektifikuje letecký snímek pomocí devíti bodů a volí druhý stupeň. Odchylky jsou menší než u prvního. Jeho hodnota m_t je jejich RMSE s n − 1 místo n a je hluboko pod pixelem o 2 m.</translation></message>
<message><source>Tuno's m_t</source>
<translation>Tunovo m_t</translation></message>
<message><source>Tuno: a higher order predicts worse</source>
<translation>Tuno: vyšší stupeň předpovídá hůře</translation></message>
<message><source>Turn down the guesses</source>
<translation>Odmítnout odhady</translation></message>
<message><source>Two documents of the series have the same name.</source>
<translation>Dva dokumenty série mají stejný název.</translation></message>
<message><source>Two points have the same id.</source>
<translation>Dva body mají stejné číslo.</translation></message>
<message><source>Two programs can agree to the millimetre on a fit that nothing checks.</source>
<translation>Dva programy se mohou na milimetr shodnout na transformaci, kterou nic nekontroluje.</translation></message>
<message><source>Two scales, rotation and shear: evenly shrunk paper. Parallel lines stay parallel.</source>
<translation>Dvě měřítka, otočení a zkosení: rovnoměrná srážka papíru. Rovnoběžky zůstanou rovnoběžné.</translation></message>
<message><source>Two students are named {name}.</source>
<translation>Dva studenti se jmenují {name}.</translation></message>
<message><source>Typed in</source>
<translation>Zadáno v</translation></message>
<message><source>Under these conditions the affine model needs at least {needed} control points, and there are {given}: {points}.</source>
<translation>Za těchto podmínek má afinní model málo identických bodů: je třeba alespoň {needed}, k dispozici {given}: {points}.</translation></message>
<message><source>Undo</source>
<translation>Zpět</translation></message>
<message><source>Undo on all</source>
<translation>Vrátit na všech</translation></message>
<message><source>Undo: {step}</source>
<translation>Zpět: {step}</translation></message>
<message><source>Unpack it first.</source>
<translation>Nejprve jej rozbalte.</translation></message>
<message><source>Unsaved work</source>
<translation>Neuložená práce</translation></message>
<message><source>Unwarped sheet</source>
<translation>Netransformovaný list</translation></message>
<message><source>Use a loaded layer</source>
<translation>Použít načtenou vrstvu</translation></message>
<message><source>Use as mask</source>
<translation>Použít jako masku</translation></message>
<message><source>Use it</source>
<translation>Použít</translation></message>
<message><source>Use that scale</source>
<translation>Použít toto měřítko</translation></message>
<message><source>Use the selected layer</source>
<translation>Použít vybranou vrstvu</translation></message>
<message><source>VRT with GCPs</source>
<translation>VRT s identickými body</translation></message>
<message><source>VRT, without resampling</source>
<translation>VRT, bez převzorkování</translation></message>
<message><source>Value</source>
<translation>Hodnota</translation></message>
<message><source>Vector layer</source>
<translation>Vektorová vrstva</translation></message>
<message><source>Vectors</source>
<translation>Vektory</translation></message>
<message><source>Vectors are written as {suffixes}, and {path} is none of them.</source>
<translation>Vektory se zapisují jako {suffixes} a {path} není nic z toho.</translation></message>
<message><source>View unbent</source>
<translation>Zobrazit bez ohnutí</translation></message>
<message><source>Washington</source>
<translation>Washington</translation></message>
<message><source>Web maps end at 85° north and south. What lies beyond is left out.</source>
<translation>Webové mapy končí na 85° severně a jižně. Co leží dál, je vynecháno.</translation></message>
<message><source>Weight of a tie</source>
<translation>Váha spojovacího bodu</translation></message>
<message><source>Weights</source>
<translation>Váhy</translation></message>
<message><source>Weights must be numbers.</source>
<translation>Váhy musí být čísla.</translation></message>
<message><source>What lies in paper space, such as a layout's title block, was left out.</source>
<translation>Co leží ve výkresovém prostoru, například rohové razítko, bylo vynecháno.</translation></message>
<message><source>What the sheet is matched to</source>
<translation>Podklad, se kterým se list porovnává</translation></message>
<message><source>Where is the image published?</source>
<translation>Kde je obrázek zveřejněn?</translation></message>
<message><source>Where only a part of the sheet is off, refit it between four points around it.</source>
<translation>Pokud nesedí jen část listu, transformujte ji znovu mezi čtyřmi body kolem ní.</translation></message>
<message><source>Where the red cross lands</source>
<translation>Kam padne červený křížek</translation></message>
<message><source>Whether the source is a mirror image. Three points off one line can tell.</source>
<translation>Zda je zdroj zrcadlovým obrazem. Určí to tři body, které neleží na přímce.</translation></message>
<message><source>Which column is which?</source>
<translation>Co je ve kterém sloupci?</translation></message>
<message><source>Which map?</source>
<translation>Která mapa?</translation></message>
<message><source>Which of several maps in the file</source>
<translation>Která z více map v souboru</translation></message>
<message><source>Which of the frames found</source>
<translation>Který z nalezených rámů</translation></message>
<message><source>Which page?</source>
<translation>Která strana?</translation></message>
<message><source>Which reading of the name</source>
<translation>Který výklad názvu</translation></message>
<message><source>While writing, GDAL warned: {text}</source>
<translation>GDAL při zápisu upozornil: {text}</translation></message>
<message><source>Width</source>
<translation>Šířka</translation></message>
<message><source>Winkel tripel</source>
<translation>Winkelovo trojité</translation></message>
<message><source>With a tolerance, each point passes or fails.</source>
<translation>Se zadanou tolerancí každý bod vyhoví nebo nevyhoví.</translation></message>
<message><source>With eight points, least squares spreads the error. The printed table is not the minimum here either: compare the sums of squares.</source>
<translation>Při osmi bodech metoda nejmenších čtverců chybu rozloží. Ani zde není otištěná tabulka minimem: porovnejte součty čtverců.</translation></message>
<message><source>With one point, the automatic model only moves the sheet.</source>
<translation>S jedním bodem automatický model list jen posune.</translation></message>
<message><source>With point 5 switched off, the expected error falls. In real work, measure such a point again.</source>
<translation>Po vypnutí bodu 5 očekávaná chyba klesne. V praxi takový bod změřte znovu.</translation></message>
<message><source>With so few points it may be {low} to {high}.</source>
<translation>Při tak málo bodech to může být {low} až {high}.</translation></message>
<message><source>With the fields empty, a named sheet gives its own</source>
<translation>Jsou-li pole prázdná, označený list použije vlastní</translation></message>
<message><source>With the patch</source>
<translation>Se záplatou</translation></message>
<message><source>With the scan's resolution, this gives the paper's shrinkage.</source>
<translation>Spolu s rozlišením skenu určuje srážku papíru.</translation></message>
<message><source>With the sheet's scale of {scale:.6g} taken out, the areas of the polygons ({count}) changed by {least:+.2f}% to {most:+.2f}%.</source>
<translation>Po vyloučení měřítka listu {scale:.6g} se výměry polygonů ({count}) změnily o {least:+.2f} % až {most:+.2f} %.</translation></message>
<message><source>Without point 5</source>
<translation>Bez bodu 5</translation></message>
<message><source>Worked out from the scan</source>
<translation>Zjistí se ze skenu</translation></message>
<message><source>World file, without resampling</source>
<translation>World file, bez převzorkování</translation></message>
<message><source>World map</source>
<translation>Mapa světa</translation></message>
<message><source>Write a report…</source>
<translation>Vytvořit protokol…</translation></message>
<message><source>Write the mosaic…</source>
<translation>Zapsat mozaiku…</translation></message>
<message><source>Write the result in another CRS</source>
<translation>Zapsat výsledek v jiném CRS</translation></message>
<message><source>Write them joined…</source>
<translation>Zapsat spojené…</translation></message>
<message><source>Write unbent</source>
<translation>Zapsat bez ohnutí</translation></message>
<message><source>Writes a scan with a transparent margin. The output's name chooses the format: .tif, .kmz, .mbtiles, .pdf, .gpkg, .png or .jpg. For an affine model, an output named .vrt places the scan without resampling it.</source>
<translation>Zapíše sken s průhledným okrajem. Formát určuje název výstupu: .tif, .kmz, .mbtiles, .pdf, .gpkg, .png nebo .jpg. U afinního modelu výstup s příponou .vrt umístí sken bez převzorkování.</translation></message>
<message><source>Writes the points, their residual vectors, the patches and an overlay as styled GeoPackage layers.</source>
<translation>Zapíše body, vektory jejich odchylek, záplaty a překryv jako vrstvy GeoPackage se styly.</translation></message>
<message><source>Writing the series</source>
<translation>Zapisování série</translation></message>
<message><source>Wrote {name} and added it to the project.</source>
<translation>Soubor {name} byl zapsán a přidán do projektu.</translation></message>
<message><source>Yes</source>
<translation>Ano</translation></message>
<message><source>Yes, it is point {id}. Press Next.</source>
<translation>Ano, je to bod {id}. Stiskněte Další.</translation></message>
<message><source>You confirmed its place.</source>
<translation>Jeho polohu jste potvrdili.</translation></message>
<message><source>Your last work on this sheet is back.</source>
<translation>Vaše poslední práce na tomto listu je zpět.</translation></message>
<message><source>Your rough pairs {points} are switched off.</source>
<translation>Vaše přibližné dvojice {points} jsou vypnuty.</translation></message>
<message><source>a -gcp needs four numbers.</source>
<translation>-gcp potřebuje čtyři čísla.</translation></message>
<message><source>a 7-Zip archive</source>
<translation>archiv 7-Zip</translation></message>
<message><source>a Git LFS pointer</source>
<translation>odkaz Git LFS</translation></message>
<message><source>a NADCON grid is a pair of files named .las and .los, or .laa and .loa.</source>
<translation>mřížka NADCON je dvojice souborů .las a .los nebo .laa a .loa.</translation></message>
<message><source>a QGIS project</source>
<translation>projekt QGIS</translation></message>
<message><source>a RAR archive</source>
<translation>archiv RAR</translation></message>
<message><source>a ZIP archive</source>
<translation>archiv ZIP</translation></message>
<message><source>a binary DXF</source>
<translation>binární DXF</translation></message>
<message><source>a gzip archive</source>
<translation>archiv gzip</translation></message>
<message><source>a header is damaged or cut short.</source>
<translation>hlavička je poškozená nebo neúplná.</translation></message>
<message><source>a point is written (x,y) (column,row).</source>
<translation>bod se píše jako (x,y) (sloupec,řádek).</translation></message>
<message><source>a position in it has no y.</source>
<translation>jedné poloze v něm chybí y.</translation></message>
<message><source>a quotation mark is not closed.</source>
<translation>uvozovky nejsou uzavřené.</translation></message>
<message><source>a standard deviation must be above 0.</source>
<translation>směrodatná odchylka musí být větší než 0.</translation></message>
<message><source>a triangle names a vertex that is missing or has no position.</source>
<translation>trojúhelník odkazuje na vrchol, který chybí nebo nemá polohu.</translation></message>
<message><source>a web page</source>
<translation>webová stránka</translation></message>
<message><source>above one pixel</source>
<translation>nad jeden pixel</translation></message>
<message><source>across down, as 5 4</source>
<translation>vodorovně svisle, např. 5 4</translation></message>
<message><source>affine</source>
<translation>afinní</translation></message>
<message><source>another scan</source>
<translation>jiný sken</translation></message>
<message><source>central meridian {lon}</source>
<translation>střední poledník {lon}</translation></message>
<message><source>centre {lat}, {lon}</source>
<translation>střed {lat}, {lon}</translation></message>
<message><source>check</source>
<translation>kontrolní</translation></message>
<message><source>check points and points that are off</source>
<translation>kontrolní a vypnuté body</translation></message>
<message><source>column {column} has no value.</source>
<translation>sloupec {column} nemá hodnotu.</translation></message>
<message><source>column {column}: {reason}</source>
<translation>sloupec {column}: {reason}</translation></message>
<message><source>conformal quadratic</source>
<translation>konformní kvadratická</translation></message>
<message><source>control</source>
<translation>identický</translation></message>
<message><source>cubic</source>
<translation>kubická</translation></message>
<message><source>doubtful</source>
<translation>pochybný</translation></message>
<message><source>exact</source>
<translation>přesná</translation></message>
<message><source>exponential</source>
<translation>exponenciální</translation></message>
<message><source>feature {number} is not a single line.</source>
<translation>prvek {number} není jedna linie.</translation></message>
<message><source>gap</source>
<translation>mezera</translation></message>
<message><source>geometric</source>
<translation>geometrická</translation></message>
<message><source>geometric minimises distances in the target, linear is the one-step fit, and exact takes four points only.</source>
<translation>Geometrická minimalizuje vzdálenosti v cílové soustavě, lineární počítá v jednom kroku a přesná bere jen čtyři body.</translation></message>
<message><source>ids</source>
<translation>čísla bodů</translation></message>
<message><source>it cannot be reached</source>
<translation>není dostupný</translation></message>
<message><source>it declares XML entities, which are not expanded.</source>
<translation>deklaruje entity XML, které se nerozvíjejí.</translation></message>
<message><source>it does not hold the sub-grids that its header promises.</source>
<translation>neobsahuje podmřížky, které uvádí hlavička.</translation></message>
<message><source>it does not hold the {count} nodes that its header promises.</source>
<translation>neobsahuje tolik uzlů, kolik uvádí hlavička ({count}).</translation></message>
<message><source>it forbids access</source>
<translation>zakazuje přístup</translation></message>
<message><source>it has a fault</source>
<translation>má poruchu</translation></message>
<message><source>it has had too many requests</source>
<translation>dostal příliš mnoho požadavků</translation></message>
<message><source>it has more than the limit of {limit} nodes.</source>
<translation>počet uzlů překračuje limit {limit}.</translation></message>
<message><source>it has no layer of lines from sources to targets.</source>
<translation>nemá vrstvu linií ze zdrojových do cílových bodů.</translation></message>
<message><source>it has no layer “{name}”, only {names}.</source>
<translation>nemá vrstvu „{name}“, pouze {names}.</translation></message>
<message><source>it has no polygons with names in a field {field}.</source>
<translation>nemá polygony s názvy v poli {field}.</translation></message>
<message><source>it has not answered for {seconds:.0f} s</source>
<translation>neodpověděl po dobu {seconds:.0f} s</translation></message>
<message><source>it has {found} values where {expected} are expected. A comma or a space may have cut a number or a name in two.</source>
<translation>počet hodnot je {found}, ale má být {expected}. Čárka nebo mezera možná rozdělila číslo nebo název.</translation></message>
<message><source>it holds more than the limit of {limit} points.</source>
<translation>počet bodů překračuje limit {limit}.</translation></message>
<message><source>it holds no control points.</source>
<translation>neobsahuje žádné identické body.</translation></message>
<message><source>it holds no drawing that can be placed.</source>
<translation>neobsahuje kresbu, kterou lze umístit.</translation></message>
<message><source>it holds no image of its own.</source>
<translation>neobsahuje vlastní obrázek.</translation></message>
<message><source>it holds no rows of a point number and two coordinates.</source>
<translation>neobsahuje řádky s číslem bodu a dvěma souřadnicemi.</translation></message>
<message><source>it holds no rows of four coordinates.</source>
<translation>neobsahuje řádky se čtyřmi souřadnicemi.</translation></message>
<message><source>it is JSON, but not a Georeference Annotation or a triangulation.</source>
<translation>je to JSON, ale ne Georeference Annotation ani triangulace.</translation></message>
<message><source>it is JSON, but not a PROJ triangulation.</source>
<translation>je to JSON, ale ne triangulace PROJ.</translation></message>
<message><source>it is a MapInfo table, but not one that places a raster.</source>
<translation>je to tabulka MapInfo, ale neumisťuje rastr.</translation></message>
<message><source>it is a PDF that needs a password. Save a copy without one.</source>
<translation>je to PDF chráněné heslem. Uložte kopii bez hesla.</translation></message>
<message><source>it is a damaged workbook or archive.</source>
<translation>je to poškozený sešit nebo archiv.</translation></message>
<message><source>it is a grid, not a list of points.</source>
<translation>je to mřížka, nikoli seznam bodů.</translation></message>
<message><source>it is a shapefile without its .shx file. Copy all of its files together.</source>
<translation>je to shapefile bez souboru .shx. Zkopírujte všechny jeho soubory společně.</translation></message>
<message><source>it is an archive. Unpack it first.</source>
<translation>je to archiv. Nejprve jej rozbalte.</translation></message>
<message><source>it is an image, but not a PROJ grid of horizontal offsets.</source>
<translation>je to obrázek, ale ne mřížka PROJ s horizontálními posuny.</translation></message>
<message><source>it is empty, or holds only zeros. {way}</source>
<translation>je prázdný nebo obsahuje jen nuly. {way}</translation></message>
<message><source>it is empty.</source>
<translation>je prázdný.</translation></message>
<message><source>it is larger than the limit of {limit} MB.</source>
<translation>je větší než limit {limit} MB.</translation></message>
<message><source>it is neither an image nor a vector file that GDAL can open.</source>
<translation>není to obrázek ani vektorový soubor, který umí GDAL otevřít.</translation></message>
<message><source>it is not a text file.</source>
<translation>není to textový soubor.</translation></message>
<message><source>it is not a workbook that GDAL can open. Save it as CSV.</source>
<translation>není to sešit, který GDAL umí otevřít. Uložte jej jako CSV.</translation></message>
<message><source>it is not an NTv2, NADCON, GeoTIFF or tinshift grid.</source>
<translation>není to mřížka NTv2, NADCON, GeoTIFF ani tinshift.</translation></message>
<message><source>it is not an image that GDAL can open.</source>
<translation>není to obrázek, který umí GDAL otevřít.</translation></message>
<message><source>it is not valid JSON ({reason}).</source>
<translation>není to platný JSON ({reason}).</translation></message>
<message><source>it is not valid XML ({reason}).</source>
<translation>není to platné XML ({reason}).</translation></message>
<message><source>it is not valid {encoding} text.</source>
<translation>není to platný text v kódování {encoding}.</translation></message>
<message><source>it is {kind}, which cannot be read here. {way}</source>
<translation>je to {kind}, což zde nelze číst. {way}</translation></message>
<message><source>it mixes degrees and grid coordinates.</source>
<translation>míchá stupně a rovinné souřadnice.</translation></message>
<message><source>it points to an address on a network, which is not fetched. Save a local copy.</source>
<translation>odkazuje na síťovou adresu, ze které se nestahuje. Uložte si místní kopii.</translation></message>
<message><source>it starts as {kind} does, but is damaged, cut short or holds nothing to place. {way}</source>
<translation>začíná jako {kind}, ale je poškozený, zkrácený nebo neobsahuje nic k umístění. {way}</translation></message>
<message><source>it wants a login</source>
<translation>vyžaduje přihlášení</translation></message>
<message><source>its boundary marks</source>
<translation>jeho hraničních znaků</translation></message>
<message><source>its bounds or its cell size make no grid.</source>
<translation>jeho hranice nebo velikost buňky netvoří mřížku.</translation></message>
<message><source>its corners</source>
<translation>jeho lomových bodů</translation></message>
<message><source>its latitude and longitude files cover different areas.</source>
<translation>soubory pro šířku a délku pokrývají různá území.</translation></message>
<message><source>its lines and edges</source>
<translation>jeho čar a hran</translation></message>
<message><source>its lines are too many, or cannot be followed. Write a GeoTIFF.</source>
<translation>jeho čar je příliš mnoho nebo je nelze přečíst. Zapište GeoTIFF.</translation></message>
<message><source>its lists of sources and of targets differ in length.</source>
<translation>jeho seznamy zdrojových a cílových bodů mají různou délku.</translation></message>
<message><source>its rows name more than {limit} CRSs.</source>
<translation>jeho řádky uvádějí více než {limit} souřadnicových systémů.</translation></message>
<message><source>its unit, GS_TYPE, is not seconds, minutes or degrees.</source>
<translation>jeho jednotkou, GS_TYPE, nejsou vteřiny, minuty ani stupně.</translation></message>
<message><source>lies across the edge of its CRS, such as the 180° meridian</source>
<translation>přesahuje okraj svého CRS, například poledník 180°,</translation></message>
<message><source>lies around or beside a pole</source>
<translation>leží kolem pólu nebo u něj</translation></message>
<message><source>linear</source>
<translation>lineární</translation></message>
<message><source>needs more points</source>
<translation>je třeba více bodů</translation></message>
<message><source>no</source>
<translation>ne</translation></message>
<message><source>no column is named like {fields}.</source>
<translation>žádný sloupec nemá název jako {fields}.</translation></message>
<message><source>noise σ</source>
<translation>σ šumu</translation></message>
<message><source>none</source>
<translation>žádné</translation></message>
<message><source>not placed</source>
<translation>neumístěn</translation></message>
<message><source>off</source>
<translation>vypnutý</translation></message>
<message><source>only x</source>
<translation>jen x</translation></message>
<message><source>only y</source>
<translation>jen y</translation></message>
<message><source>overlap</source>
<translation>překryv</translation></message>
<message><source>picture as stored</source>
<translation>obrázku tak, jak je uložen</translation></message>
<message><source>pixels of the type {type} are not supported.</source>
<translation>pixely typu {type} nejsou podporovány.</translation></message>
<message><source>point {id}</source>
<translation>bod {id}</translation></message>
<message><source>point {point} has no finite position.</source>
<translation>bod {point} nemá konečné souřadnice.</translation></message>
<message><source>points</source>
<translation>body</translation></message>
<message><source>points with one coordinate ({points})</source>
<translation>body s jedinou souřadnicí ({points})</translation></message>
<message><source>predicted target</source>
<translation>předpovězený cíl</translation></message>
<message><source>probably {low} to {high}</source>
<translation>pravděpodobně {low} až {high}</translation></message>
<message><source>projective</source>
<translation>projektivní</translation></message>
<message><source>px</source>
<translation>px</translation></message>
<message><source>quadratic</source>
<translation>kvadratická</translation></message>
<message><source>range</source>
<translation>dosah</translation></message>
<message><source>rotation</source>
<translation>otočení</translation></message>
<message><source>says little, as the fit has no points to spare</source>
<translation>říká málo, protože transformace nemá nadbytečné body</translation></message>
<message><source>says nothing, as the fit passes through every point</source>
<translation>nic neříká, protože transformace prochází každým bodem</translation></message>
<message><source>says nothing, as the fit passes through its control points</source>
<translation>nic neříká, protože transformace prochází svými identickými body</translation></message>
<message><source>scale</source>
<translation>měřítko</translation></message>
<message><source>shear</source>
<translation>zkosení</translation></message>
<message><source>signal σ</source>
<translation>σ signálu</translation></message>
<message><source>similarity</source>
<translation>podobnostní</translation></message>
<message><source>some of its shifts are not numbers.</source>
<translation>některé jeho posuny nejsou čísla.</translation></message>
<message><source>something in it is missing or of the wrong kind ({reason}).</source>
<translation>něco v něm chybí nebo je nesprávného typu ({reason}).</translation></message>
<message><source>source</source>
<translation>zdroj</translation></message>
<message><source>source pixels</source>
<translation>zdrojové pixely</translation></message>
<message><source>standard deviations</source>
<translation>směrodatné odchylky</translation></message>
<message><source>target</source>
<translation>cíl</translation></message>
<message><source>target units</source>
<translation>cílové jednotky</translation></message>
<message><source>that the points are to be fitted in Web Mercator</source>
<translation>že se body mají vyrovnat v zobrazení Web Mercator</translation></message>
<message><source>the CRS</source>
<translation>CRS</translation></message>
<message><source>the bounds of a sub-grid do not match its count of nodes.</source>
<translation>hranice podmřížky neodpovídají počtu jejích uzlů.</translation></message>
<message><source>the check role (written as off)</source>
<translation>roli kontrolního bodu (zapíše se jako vypnutý)</translation></message>
<message><source>the clipboard</source>
<translation>obsah schránky</translation></message>
<message><source>the first of four columns looks like an id.</source>
<translation>první ze čtyř sloupců vypadá jako číslo bodu.</translation></message>
<message><source>the image is damaged or cut short ({reason}).</source>
<translation>obrázek je poškozený nebo neúplný ({reason}).</translation></message>
<message><source>the mask</source>
<translation>masku</translation></message>
<message><source>the middles of its streets</source>
<translation>os jeho ulic</translation></message>
<message><source>the point number “{name}” is missing or repeated.</source>
<translation>číslo bodu „{name}“ chybí nebo se opakuje.</translation></message>
<message><source>the targets seem to come before the sources.</source>
<translation>cílové souřadnice jsou zřejmě před zdrojovými.</translation></message>
<message><source>there are {count} columns of numbers and no known names.</source>
<translation>číselné sloupce (počet: {count}) nemají známé názvy.</translation></message>
<message><source>there is no such file.</source>
<translation>takový soubor neexistuje.</translation></message>
<message><source>this page has no lines that can be read. Write a GeoTIFF.</source>
<translation>tato stránka nemá čáry, které by šlo přečíst. Zapište GeoTIFF.</translation></message>
<message><source>this position has no place in the map's projection.</source>
<translation>tato poloha leží mimo zobrazení mapy.</translation></message>
<message><source>true scale at {parallels}</source>
<translation>nezkreslené na {parallels}</translation></message>
<message><source>two columns are named like “{name}”.</source>
<translation>dva sloupce mají název jako „{name}“.</translation></message>
<message><source>two numbers, x and y, are needed.</source>
<translation>jsou třeba dvě čísla, x a y.</translation></message>
<message><source>upright picture</source>
<translation>vzpřímeném obrázku</translation></message>
<message><source>within one pixel</source>
<translation>do jednoho pixelu</translation></message>
<message><source>x and y</source>
<translation>x a y</translation></message>
<message><source>x y, then Enter</source>
<translation>x y, potom Enter</translation></message>
<message><source>yes</source>
<translation>ano</translation></message>
<message><source>{angle}° E</source>
<translation>{angle}° v. d.</translation></message>
<message><source>{angle}° N</source>
<translation>{angle}° s. š.</translation></message>
<message><source>{angle}° S</source>
<translation>{angle}° j. š.</translation></message>
<message><source>{angle}° W</source>
<translation>{angle}° z. d.</translation></message>
<message><source>{control} control, {check} check, {off} off</source>
<translation>identické: {control}, kontrolní: {check}, vypnuté: {off}</translation></message>
<message><source>{count} points look wrong, and most of all point {point}.</source>
<translation>Více bodů ({count}) vypadá chybně, nejvíce bod {point}.</translation></message>
<message><source>{crs} changes the datum of the sheets' corners from {old} to {new}, which moves them on the ground. Leave it out, unless the margin names that datum. To write the result in that CRS, choose it as the output's{remedy}.</source>
<translation>{crs} mění datum rohů listů z {old} na {new}, a tím je v terénu posouvá. Vynechte jej, pokud toto datum neuvádí okraj listu. Chcete-li v tomto CRS výsledek, zvolte jej jako výstupní{remedy}.</translation></message>
<message><source>{crs} is in degrees, but the targets are too large for degrees. They are fitted as plain numbers. Choose the CRS that they are really in.</source>
<translation>{crs} je ve stupních, ale cílové souřadnice jsou na stupně příliš velké. Počítá se s nimi jako s obyčejnými čísly. Zvolte CRS, ve kterém skutečně jsou.</translation></message>
<message><source>{crs} is neither a map projection nor longitude and latitude, so no result can be converted to it.</source>
<translation>{crs} není kartografické zobrazení ani zeměpisná délka a šířka, takže do něj výsledek nelze převést.</translation></message>
<message><source>{crs} is not tied to the Earth.</source>
<translation>{crs} není vázán k Zemi.</translation></message>
<message><source>{dpi} dpi</source>
<translation>{dpi} dpi</translation></message>
<message><source>{model} stands in for now. {reason}</source>
<translation>Zatím se používá: {model}. {reason}</translation></message>
<message><source>{name} cannot hold all of its CRS, such as the datum shift, so other programs put it {distance:.2f} m off. Assign the CRS there, or write a GeoPackage or a GeoTIFF.</source>
<translation>{name} neuchová celý souřadnicový systém, například posun datumu, takže jej jiné programy umístí o {distance:.2f} m vedle. Přiřaďte v nich systém, nebo zapište GeoPackage či GeoTIFF.</translation></message>
<message><source>{name} cannot hold its CRS, so other programs will not find its place. Assign the CRS there, or write a GeoPackage or a GeoTIFF.</source>
<translation>{name} neuchová svůj souřadnicový systém, takže jiné programy nenajdou jeho polohu. Přiřaďte v nich systém, nebo zapište GeoPackage či GeoTIFF.</translation></message>
<message><source>{name} has {pages} pages, and page {page} was taken. You can choose another{remedy}.</source>
<translation>{name} má více stran ({pages}) a byla použita strana {page}. Můžete vybrat jinou{remedy}.</translation></message>
<message><source>{name} is already a result of SheetFit, made from {original}. Points that were placed on the original do not fit it, and warping twice blurs it. Use the original.</source>
<translation>{name} už je výsledkem SheetFit a vznikl z: {original}. Body umístěné na originálu na něj nesedí a dvojí převzorkování jej rozmaže. Použijte originál.</translation></message>
<message><source>{name} is open in another program, or is read-only. The result was kept as {kept}.</source>
<translation>Soubor {name} je otevřen v jiném programu nebo je jen pro čtení. Výsledek byl uložen jako {kept}.</translation></message>
<message><source>{name} shows no resolution of its own, and is drawn at {dpi:g} dpi. You can choose another{remedy}.</source>
<translation>{name} nemá vlastní rozlišení a vykresluje se v {dpi:g} dpi. Můžete zvolit jiné{remedy}.</translation></message>
<message><source>{nodes} nodes, cell size {cell}. The grid departs from the model by {model_rms} (at most {model_largest}), and from the points by {points_rms} (at most {points_largest}).</source>
<translation>Počet uzlů {nodes}, velikost buňky {cell}. Mřížka se odchyluje od modelu o {model_rms} (nejvýše {model_largest}) a od bodů o {points_rms} (nejvýše {points_largest}).</translation></message>
<message><source>{path} exists already. Choose another name, or allow overwriting{remedy}.</source>
<translation>{path} už existuje. Zvolte jiný název nebo povolte přepsání{remedy}.</translation></message>
<message><source>{path} has no georeference for a grid to shift. Rectify it first.</source>
<translation>{path} nemá georeferenci, kterou by mřížka mohla posunout. Nejprve jej rektifikujte.</translation></message>
<message><source>{path} has no georeference, so it cannot be the reference.</source>
<translation>{path} nemá georeferenci, proto nemůže být podkladem.</translation></message>
<message><source>{path} holds fewer than two drawings, other than those on the map.</source>
<translation>{path} obsahuje méně než dva výkresy kromě těch, které jsou na mapě.</translation></message>
<message><source>{path} holds one layer, and the source has {count}. Write a .gpkg, or name one{remedy}.</source>
<translation>{path} pojme jednu vrstvu a zdroj jich má {count}. Zapište .gpkg nebo jednu vyberte{remedy}.</translation></message>
<message><source>{path} holds other layers, which would be lost: {names}. Choose another name.</source>
<translation>{path} obsahuje jiné vrstvy, které by se ztratily: {names}. Zvolte jiný název.</translation></message>
<message><source>{path} holds sheets from another seed. Check the seed, or choose another folder.</source>
<translation>{path} obsahuje listy z jiného klíče. Zkontrolujte klíč, nebo zvolte jinou složku.</translation></message>
<message><source>{path} holds {count} maps. Choose one by its number{remedy}: {listed}.</source>
<translation>{path} obsahuje více map ({count}). Vyberte jednu podle čísla{remedy}: {listed}.</translation></message>
<message><source>{path} is a folder. Give the name of a file.</source>
<translation>{path} je složka. Zadejte název souboru.</translation></message>
<message><source>{path} is not a SheetFit document, or is damaged ({reason}).</source>
<translation>{path} není dokument SheetFit nebo je poškozený ({reason}).</translation></message>
<message><source>{path} is one of the inputs. Choose another name.</source>
<translation>{path} je jedním ze vstupů. Zvolte jiný název.</translation></message>
<message><source>{path} lies outside the grid.</source>
<translation>{path} leží mimo mřížku.</translation></message>
<message><source>{path} seems to hold degrees, and nothing says whether latitude or longitude comes first. Say which does{remedy}.</source>
<translation>{path} zřejmě obsahuje stupně a nic neurčuje, zda je první šířka, nebo délka. Určete to{remedy}.</translation></message>
<message><source>{path} seems to hold one position for each point. Join it by point number with the list of the other positions{remedy}.</source>
<translation>{path} má zřejmě pro každý bod jen jednu polohu. Spojte jej podle čísla bodu se seznamem druhých poloh{remedy}.</translation></message>
<message><source>{path} was saved by a newer SheetFit (format {found}; this one reads up to {known}). Update the plugin to open it.</source>
<translation>Soubor {path} uložil novější SheetFit (formát {found}; tento čte nejvýše {known}). Chcete-li jej otevřít, aktualizujte zásuvný modul.</translation></message>
<message><source>{path} would take about {needed:.3g} GB, and the disk has {free:.3g} GB free.</source>
<translation>{path} by zabral asi {needed:.3g} GB a volné místo na disku je {free:.3g} GB.</translation></message>
<message><source>{path}, line {line}: {reason}</source>
<translation>{path}, řádek {line}: {reason}</translation></message>
<message><source>{reason} (HTTP {status})</source>
<translation>{reason} (HTTP {status})</translation></message>
<message><source>{reason} Its rasters are {names}; choose one{remedy}.</source>
<translation>{reason} Jeho rastry jsou {names}; jeden vyberte{remedy}.</translation></message>
<message><source>{reason} Or look at its best places{preview}, and take one{accept}.</source>
<translation>{reason} Nebo si prohlédněte nejlepší nalezená místa{preview} a jedno přijměte{accept}.</translation></message>
<message><source>{rmse}, check points {check}</source>
<translation>{rmse}, kontrolní body {check}</translation></message>
<message><source>{share:.0%} of the sheet lies beyond this model's horizon.</source>
<translation>{share:.0%} listu leží za horizontem tohoto modelu.</translation></message>
<message><source>{share:.0%} of the sheet lies far outside the points, where the error figures do not hold.</source>
<translation>{share:.0%} listu leží daleko od bodů, kde charakteristiky přesnosti neplatí.</translation></message>
<message><source>{size} at point {id}</source>
<translation>{size} na bodě {id}</translation></message>
<message><source>{zone} is not a UTM zone.</source>
<translation>{zone} není zóna UTM.</translation></message>
<message><source>σ0</source>
<translation>σ0</translation></message>
<message><source>“{condition}” is not a condition. Write one of {presets}, or a linear equation in Sx, Sy, ax, ay, shear (in degrees), Tx and Ty, such as Sx = 2*Sy.</source>
<translation>„{condition}“ není podmínka. Napište jednu z možností {presets} nebo lineární rovnici v Sx, Sy, ax, ay, shear (ve stupních), Tx a Ty, například Sx = 2*Sy.</translation></message>
<message><source>“{crs}” is not a known coordinate reference system. Write a code such as EPSG:5514, WKT, or a PROJ string.</source>
<translation>„{crs}“ není známý souřadnicový referenční systém. Napište kód, například EPSG:5514, WKT nebo řetězec PROJ.</translation></message>
<message><source>“{encoding}” is not a known text encoding.</source>
<translation>„{encoding}“ není známé kódování textu.</translation></message>
<message><source>“{letters}” is not a square of this grid.</source>
<translation>„{letters}“ není čtverec této sítě.</translation></message>
<message><source>“{name}” can mean {readings}. Choose one{remedy}{series}.</source>
<translation>„{name}“ může znamenat {readings}. Vyberte jeden{remedy}{series}.</translation></message>
<message><source>“{name}” cannot name a file. Use up to 60 letters, digits, spaces and hyphens.</source>
<translation>„{name}“ nemůže být názvem souboru. Použijte nejvýše 60 písmen, číslic, mezer a spojovníků.</translation></message>
<message><source>“{name}” is not a known meridian. Give its longitude from Greenwich, or one of: {names}.</source>
<translation>„{name}“ není známý poledník. Zadejte jeho délku od Greenwiche, nebo jeden z těchto: {names}.</translation></message>
<message><source>“{name}” is not a sheet's name that is known here. Names look like O-37-122, 6431 or Z.S. XVII-20-de. For another series, give its index layer{remedy}.</source>
<translation>„{name}“ není známé označení listu. Označení vypadají jako O-37-122, 6431 nebo Z.S. XVII-20-de. Pro jinou sérii zadejte vrstvu jejího kladu listů{remedy}.</translation></message>
<message><source>“{text}” is not a longitude and a latitude. Write them as 17°18'27"E 48°20'06"N.</source>
<translation>„{text}“ není zeměpisná délka a šířka. Napište je jako 17°18'27"E 48°20'06"N.</translation></message>
<message><source>“{text}” is not a number.</source>
<translation>„{text}“ není číslo.</translation></message>
<message><source>“{text}” is not a pair of coordinates. Type x (east) and y (north), with a space or a semicolon between them.</source>
<translation>„{text}“ není dvojice souřadnic. Napište x (východ) a y (sever), oddělené mezerou nebo středníkem.</translation></message>
<message><source>“{text}” is not an angle. Write it as 48.335 or 48°20'06"N.</source>
<translation>„{text}“ není úhel. Napište jej jako 48.335 nebo 48°20'06"N.</translation></message>
<message><source>“{text}” may mean {one:g} or {other:g}. Say which mark is the decimal one{remedy}.</source>
<translation>„{text}“ může znamenat {one:g} nebo {other:g}. Určete, který znak je desetinný{remedy}.</translation></message>
<message><source>“{word}” is not a role. Write control, check or off (or 1 or 0).</source>
<translation>„{word}“ není role. Napište control, check nebo off (případně 1 nebo 0).</translation></message>
<message><source>√(Σd² / (n − 1)), tolerated up to one source pixel</source>
<translation>√(Σd² / (n − 1)), přípustné do jednoho zdrojového pixelu</translation></message>
<message><source>√(Σd² / (n − the least count of points))</source>
<translation>√(Σd² / (n − nutný počet bodů))</translation></message>
<message><source>√(Σd² / n) over the check points, which are never fitted</source>
<translation>√(Σd² / n) z kontrolních bodů, které do výpočtu nikdy nevstupují</translation></message>
<message><source>√(Σd² / n) over the control points</source>
<translation>√(Σd² / n) z identických bodů</translation></message>
<message><source>√(Σwd² / (2n − unknowns)): one coordinate of mean weight</source>
<translation>√(Σwd² / (2n − počet neznámých)): jedna souřadnice s průměrnou vahou</translation></message>
</context>
</TS>
